package dev.bicone.strategies.internal;

import dev.bicone.spi.Combination;
import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Iterate;
import dev.bicone.spi.Iteration;
import dev.bicone.spi.PartRequest;
import dev.bicone.spi.Parts;
import dev.bicone.spi.StrategyRequest;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Algorithm 3 of Nurminski's paper. From a = p↓K_A and b = p↓K_B, a round finds a = p↓{K_A, a, b}
 * and b = p↓{K_B, a, b} in parallel, from the old a and b. The iterate is the nearer. A warm start
 * takes the place of the first a and b.
 */
public final class DoubleExchange implements CoordinationStrategy {
  @Override
  public String id() {
    return "double-exchange";
  }

  @Override
  public String description() {
    return "The paper's Algorithm 3: the parts work in parallel and swap their answers";
  }

  @Override
  public Iteration start(StrategyRequest request) {
    Parts parts = request.parts();
    double[] p = request.point();
    PartRequest point = PartRequest.of(p);
    boolean cold = request.start().coefficients().size() == 0;
    return new Iteration() {
      private List<Combination> answers =
          cold ? parts.projectEach(point) : List.of(request.start());

      @Override
      public Iterate next() {
        answers = parts.projectEach(point.withExtras(answers).withStart(nearest()));
        return Iterate.of(nearest()).withGapOf(answers);
      }

      private Combination nearest() {
        return Collections.min(answers, Comparator.comparingDouble(z -> z.distanceTo(p)));
      }
    };
  }
}
