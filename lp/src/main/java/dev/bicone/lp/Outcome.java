package dev.bicone.lp;

import dev.bicone.api.Status;
import org.jspecify.annotations.Nullable;

/** How a search ended: its best estimate, and the Farkas vector or the ray if it found one. */
final class Outcome {
  final Status status;
  final Estimate estimate;
  final double @Nullable [] certificate;

  Outcome(Status status, Estimate estimate, double @Nullable [] certificate) {
    this.status = status;
    this.estimate = estimate;
    this.certificate = certificate;
  }

  /** Returns an optimum if the estimate proves one, and otherwise why the run ended. */
  static Outcome of(Estimate estimate, Run run) {
    boolean proven = estimate.error() <= run.options().tolerance();
    return new Outcome(proven ? Status.OPTIMAL : run.unproven(), estimate, null);
  }
}
