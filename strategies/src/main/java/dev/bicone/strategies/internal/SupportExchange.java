package dev.bicone.strategies.internal;

import dev.bicone.spi.Combination;
import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Iterate;
import dev.bicone.spi.Iteration;
import dev.bicone.spi.PartRequest;
import dev.bicone.spi.Settings;
import dev.bicone.spi.StrategyRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Exchanges the iterate's face, not just the iterate. In a round each part projects onto itself and
 * the iterate's support S, in parallel; the next iterate is the projection onto S and all their
 * supports. S also keeps the support before, because on flat cones many generators that one round
 * drops are wanted back in the next.
 *
 * <p>Each iterate is the nearest point on its own support, and is nearer than the one before unless
 * that was optimal. So no support comes twice, and the rounds end at the projection.
 */
public final class SupportExchange implements CoordinationStrategy {
  private static final String SOLVE = "solve";
  private static final String SUPPORTS = "supports";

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
    return Map.of(
        SOLVE,
        "how far a part solves in a round: rough (the default) or exact",
        SUPPORTS,
        "how many of the last supports are shared: two (the default) or one");
  }

  @Override
  public boolean isFinite() {
    return true;
  }

  @Override
  public Iteration start(StrategyRequest request) {
    boolean rough = isDefault(request.settings(), SOLVE, "rough", "exact");
    boolean remembers = isDefault(request.settings(), SUPPORTS, "two", "one");
    PartRequest point = PartRequest.of(request.point()).withRough(rough);
    return new Iteration() {
      private Combination z = request.start();
      private List<Combination> earlier = List.of();

      @Override
      public Iterate next() {
        List<Combination> support = z.generators();
        List<Combination> shared = new ArrayList<>(support);
        shared.addAll(earlier);
        earlier = remembers ? support : List.of();
        Iterate iterate = request.parts().exchange(point.withExtras(shared).withStart(z));
        z = iterate.combination();
        return iterate;
      }
    };
  }

  private static boolean isDefault(Settings settings, String name, String usual, String other) {
    String value = settings.text(name).orElse(usual);
    if (!value.equals(usual) && !value.equals(other)) {
      throw new Settings.InvalidSettingException(
          name, "must be " + usual + " or " + other + ", not " + value);
    }
    return value.equals(usual);
  }
}
