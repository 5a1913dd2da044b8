package dev.bicone.engine.internal;

import dev.bicone.api.Projection;
import dev.bicone.api.Round;
import java.time.Duration;
import java.util.OptionalDouble;

/** What a listener hears of a round. */
public record RoundReport(
    int point,
    int number,
    boolean isFinishing,
    double distance,
    double violation,
    OptionalDouble gap,
    int supportSize,
    Duration elapsed)
    implements Round {
  /** Returns the one round of an answer that came straight from the kernel. */
  public static RoundReport only(int point, Projection answer, Duration elapsed) {
    return new RoundReport(
        point,
        1,
        false,
        answer.distance(),
        answer.violation(),
        OptionalDouble.empty(),
        answer.coefficients().size(),
        elapsed);
  }

  /** Returns a round of one of a fit's projections, numbered after those of the earlier ones. */
  public static RoundReport after(int earlierRounds, Round round, int point, Duration elapsed) {
    return new RoundReport(
        point,
        earlierRounds + round.number(),
        round.isFinishing(),
        round.distance(),
        round.violation(),
        round.gap(),
        round.supportSize(),
        elapsed);
  }
}
