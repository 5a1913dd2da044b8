package dev.bicone.strategies.internal;

import dev.bicone.spi.Combination;
import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Iterate;
import dev.bicone.spi.Iteration;
import dev.bicone.spi.PartRequest;
import dev.bicone.spi.Settings;
import dev.bicone.spi.StrategyRequest;
import java.util.Map;

/**
 * Exchanges the iterate's face, not just the iterate. In a round each part projects onto itself and
 * the iterate's support S, in parallel; the next iterate is the projection onto S and all their
 * supports.
 *
 * <p>Each iterate is the nearest point on its own support, and is nearer than the one before unless
 * that was optimal. So no support comes twice, and the rounds end at the projection.
 */
public final class SupportExchange implements CoordinationStrategy {
  private static final String SOLVE = "solve";

  @Override
  public String id() {
    return "support-exchange";
  }

  @Override
  public String description() {
    return "The parts work in parallel and share the generators in use; exact in a few rounds";
  }

  @Override
  public Map<String, String> settings() {
    return Map.of(SOLVE, "how far a part solves in a round: rough (the default) or exact");
  }

  @Override
  public boolean isFinite() {
    return true;
  }

  @Override
  public Iteration start(StrategyRequest request) {
    PartRequest point = PartRequest.of(request.point()).withRough(isRough(request.settings()));
    return new Iteration() {
      private Combination z = request.start();

      @Override
      public Iterate next() {
        Iterate iterate = request.parts().exchange(point.withExtras(z.generators()).withStart(z));
        z = iterate.combination();
        return iterate;
      }
    };
  }

  private static boolean isRough(Settings settings) {
    String value = settings.text(SOLVE).orElse("rough");
    if (!value.equals("rough") && !value.equals("exact")) {
      throw new Settings.InvalidSettingException(SOLVE, "must be rough or exact, not " + value);
    }
    return value.equals("rough");
  }
}
