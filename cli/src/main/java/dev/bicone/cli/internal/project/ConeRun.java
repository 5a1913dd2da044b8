package dev.bicone.cli.internal.project;

import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.api.Round;
import dev.bicone.api.Status;
import dev.bicone.cli.internal.command.PluginIds;
import dev.bicone.cli.internal.command.SolvingSpan;
import dev.bicone.cli.internal.command.Timed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One solve of a source's points.
 *
 * @param results one for each point
 * @param rounds by point and then by number; empty unless they were asked for
 */
public record ConeRun(List<Projection> results, List<Round> rounds) {
  static ConeRun of(ProjectionSource source, Options options, boolean traced) {
    if (!traced) {
      return new ConeRun(source.project(options), List.of());
    }
    List<Round> rounds = new ArrayList<>();
    List<Projection> results = source.project(options.withRoundListener(rounds::add));
    rounds.sort(Comparator.comparingInt(Round::point).thenComparingInt(Round::number));
    return new ConeRun(results, rounds);
  }

  /** Returns the first status that falls short of a proof; else optimal, if any point has data. */
  public Status status() {
    Status overall = Status.NO_DATA;
    for (Projection result : results) {
      if (isShortfall(result.status())) {
        return result.status();
      } else if (result.status() != Status.NO_DATA) {
        overall = result.status();
      }
    }
    return overall;
  }

  /** A point without data has nothing to prove. */
  public static boolean isShortfall(Status status) {
    return !status.isProven() && status != Status.NO_DATA;
  }

  boolean isProven() {
    return !isShortfall(status());
  }

  public PluginIds combination() {
    return PluginIds.of(results.get(0));
  }

  /** Returns the fastest of so many runs. */
  public static Timed<ConeRun> fastest(
      SolvingSpan solving, ProjectionSource source, Options options, int repeats, boolean traced) {
    Options stoppable = options.withCancellation(solving::isStopRequested);
    return Timed.fastest(
        repeats,
        run -> ConeRun.of(source, watched(solving, stoppable, run, repeats), traced),
        ConeRun::isProven,
        solving::wasInterrupted);
  }

  private static Options watched(SolvingSpan solving, Options options, long run, long repeats) {
    return solving.progress().isWatched()
        ? options.withProgressListener(
            (finished, total) -> solving.progress().update(run * total + finished, repeats * total))
        : options;
  }
}
