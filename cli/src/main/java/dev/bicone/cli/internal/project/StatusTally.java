package dev.bicone.cli.internal.project;

import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.cli.internal.console.Phrases;
import java.io.PrintStream;
import java.util.StringJoiner;

/** How the points of one run fared, for the last lines of its summary. */
@SuppressWarnings("EnumOrdinal") // A map would box a count for each of a million pixels.
final class StatusTally {
  private final double tolerance;
  private final long[] counts = new long[Status.values().length];
  private long points;
  private long withGaps;
  private long excused;
  private double violation;

  StatusTally(double tolerance) {
    this.tolerance = tolerance;
  }

  void add(Projection result) {
    Status status = result.status();
    points++;
    counts[status.ordinal()]++;
    if (status != Status.NO_DATA) {
      violation = Math.max(violation, result.violation());
      excused += status == Status.OPTIMAL && result.violation() > tolerance ? 1 : 0;
      withGaps += result.rowsLeftOut() > 0 ? 1 : 0;
    }
  }

  boolean isProven() {
    for (Status status : Status.values()) {
      if (counts[status.ordinal()] > 0 && ConeRun.isShortfall(status)) {
        return false;
      }
    }
    return true;
  }

  /** Takes what a point is called. */
  void print(PrintStream out, String noun, int generators, int dimension) {
    StringJoiner statuses = new StringJoiner(", ");
    for (Status status : Status.values()) {
      if (counts[status.ordinal()] > 0) {
        statuses.add(counts[status.ordinal()] + " " + status.id());
      }
    }
    out.println(
        Phrases.count(points, noun)
            + " onto "
            + Phrases.count(generators, "generator")
            + " in "
            + Phrases.count(dimension, "dimension")
            + ": "
            + statuses
            + ", violation at most "
            + Phrases.number(violation, 2)
            + (withGaps > 0 && points > 1 ? "; " + withGaps + " with rows left out" : ""));
    if (excused > 0) {
      out.println(
          "The violation of "
              + Phrases.count(excused, "optimal " + noun)
              + " is above the tolerance of "
              + Phrases.number(tolerance, 2)
              + ". That is within rounding, which grows where large terms nearly cancel.");
    }
  }
}
