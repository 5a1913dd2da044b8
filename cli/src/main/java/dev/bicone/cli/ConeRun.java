package dev.bicone.cli;

import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.api.Round;
import dev.bicone.api.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One solve of a source's points.
 *
 * @param results one for each point
 * @param rounds by point and then by number; empty unless they were asked for
 */
record ConeRun(List<Projection> results, List<Round> rounds) {
  static ConeRun of(ProjectionSource source, Options options, boolean traced) {
    if (!traced) {
      return new ConeRun(source.project(options), List.of());
    }
    List<Round> rounds = new ArrayList<>();
    List<Projection> results = source.project(options.withRoundListener(rounds::add));
    rounds.sort(Comparator.comparingInt(Round::point).thenComparingInt(Round::number));
    return new ConeRun(results, rounds);
  }

  /** Returns the status of the first point that is not proven, or else optimal. */
  Status status() {
    for (Projection result : results) {
      if (!result.status().isProven()) {
        return result.status();
      }
    }
    return Status.OPTIMAL;
  }

  boolean isProven() {
    return status().isProven();
  }

  Combination combination() {
    return Combination.of(results.get(0));
  }
}
