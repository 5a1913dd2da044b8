package dev.bicone.lp.internal.search;

import dev.bicone.api.Status;
import dev.bicone.lp.internal.model.JudgedPoint;
import org.jspecify.annotations.Nullable;

/** How a search ended: its best estimate, and the Farkas vector or the ray if it found one. */
final class SearchResult {
  final Status status;
  final JudgedPoint estimate;
  final double @Nullable [] certificate;

  SearchResult(Status status, JudgedPoint estimate, double @Nullable [] certificate) {
    this.status = status;
    this.estimate = estimate;
    this.certificate = certificate;
  }

  /** Returns an optimum if the estimate proves one, and otherwise why the run ended. */
  static SearchResult of(JudgedPoint estimate, LimitedProjector run) {
    boolean proven = estimate.isProven(run.options().tolerance());
    return new SearchResult(proven ? Status.OPTIMAL : run.unproven(), estimate, null);
  }
}
