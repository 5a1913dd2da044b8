package dev.bicone.engine.internal.fit;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.api.Round;
import dev.bicone.engine.internal.Call;
import dev.bicone.engine.internal.ConeSolver;
import dev.bicone.engine.internal.Origin;
import dev.bicone.engine.internal.RoundReport;
import java.util.function.Function;

/**
 * The projections that one point's fit is reduced to. They share the call's limits and listener.
 */
final class InnerProjections {
  private final Function<Cone, ConeSolver> solvers;
  private final Call call;
  private final Origin ids;
  private final int point;
  private final boolean parallel;
  private int rounds;
  private int finishingRounds;

  InnerProjections(
      Function<Cone, ConeSolver> solvers, Call call, Origin ids, int point, boolean parallel) {
    this.solvers = solvers;
    this.call = call;
    this.ids = ids;
    this.point = point;
    this.parallel = parallel;
  }

  Projection project(Cone cone, double[] target, Coefficients start) {
    Options options =
        Options.defaults().withTolerance(call.options().tolerance()).withWarmStart(start);
    if (isSplit() && call.options().maxRounds().isPresent()) {
      options = options.withMaxRounds(roundsLeft());
    }
    if (isSplit() && call.wantsRounds()) {
      options = options.withRoundListener(this::report);
    }
    try (ConeSolver solver = solvers.apply(cone)) {
      Projection answer =
          solver
              .solve(call.within(target.length, new double[][] {target}, options, parallel))
              .get(0);
      rounds += answer.rounds();
      finishingRounds += answer.finishingRounds();
      return answer;
    }
  }

  boolean mayGoOn() {
    return !isOutOfRounds() && !call.execution().shouldStop();
  }

  boolean isOutOfRounds() {
    return isSplit() && roundsLeft() <= 0;
  }

  /** Returns the ids with the rounds so far. A cone that is not split takes one. */
  Origin origin() {
    return new Origin(
        ids.kernel(), ids.strategy(), ids.partitioner(), isSplit() ? rounds : 1, finishingRounds);
  }

  private boolean isSplit() {
    return ids.partitioner().isPresent();
  }

  private int roundsLeft() {
    return call.options().maxRounds().orElse(Integer.MAX_VALUE) - rounds - finishingRounds;
  }

  private void report(Round round) {
    call.report(RoundReport.after(rounds + finishingRounds, round, point, call.elapsed()));
  }
}
