package dev.bicone.strategies.internal;

import dev.bicone.spi.Combination;
import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Iterate;
import dev.bicone.spi.Iteration;
import dev.bicone.spi.PartRequest;
import dev.bicone.spi.Parts;
import dev.bicone.spi.StrategyRequest;
import java.util.List;

/**
 * Algorithm 2 of Nurminski's paper. From q = 0, a round finds a = p↓{K_A, q} and b = p↓{K_B, q} in
 * parallel, and then the iterate q = p↓{a, b}.
 */
public final class SingleVector implements CoordinationStrategy {
  @Override
  public String id() {
    return "single-vector";
  }

  @Override
  public String description() {
    return "The paper's Algorithm 2: the parts work in parallel and share one vector";
  }

  @Override
  public Iteration start(StrategyRequest request) {
    Parts parts = request.parts();
    PartRequest point = PartRequest.of(request.point());
    return new Iteration() {
      private Combination q = request.start();

      @Override
      public Iterate next() {
        List<Combination> answers = parts.projectEach(point.withExtras(List.of(q)).withStart(q));
        q = parts.projectOntoExtras(point.withExtras(answers));
        return Iterate.of(q).withGapOf(answers);
      }
    };
  }
}
