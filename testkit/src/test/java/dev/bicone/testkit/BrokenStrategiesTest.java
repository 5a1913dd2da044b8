package dev.bicone.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.spi.Combination;
import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Iterate;
import dev.bicone.spi.Iteration;
import dev.bicone.spi.PartRequest;
import dev.bicone.spi.StrategyRequest;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokenStrategiesTest {
  private static Fault fault;

  enum Fault {
    NONE,
    FIRST_PART_ONLY,
    ASSUMES_TWO_PARTS,
    CLAIMS_TO_BE_FINITE,
    FORGES_GENERATORS,
    START_OUT_OF_REACH,
    RETURNS_NULL,
    ABSOLUTE_THRESHOLD,
    IGNORES_THE_START,
    STATE_IN_THE_PLUGIN
  }

  @Test
  void aSoundStrategyLacksOnlyItsListing() {
    fault = Fault.NONE;
    assertThat(Outcomes.complaints(Suite.class))
        .singleElement()
        .asString()
        .contains("META-INF/services/dev.bicone.spi.CoordinationStrategy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      FIRST_PART_ONLY     | approachesTheProjectionWithAnyNumberOfParts | after 200 rounds the distance is
      ASSUMES_TWO_PARTS   | approachesTheProjectionWithAnyNumberOfParts | it asked for part 1 of 1
      CLAIMS_TO_BE_FINITE | approachesTheProjectionWithAnyNumberOfParts | isFinite() promises
      FORGES_GENERATORS   | approachesTheProjectionWithAnyNumberOfParts | not of the cone's generators
      START_OUT_OF_REACH  | approachesTheProjectionWithAnyNumberOfParts | start is out of the part's reach
      RETURNS_NULL        | takesDegenerateInput                        | no generators, in 2 parts (dense cone 2 x 0): it returned null
      ABSOLUTE_THRESHOLD  | worksInAnyUnits                             | in units of 1e-20
      IGNORES_THE_START   | keepsWhatItsStartHasReached                 | farther from the point than StrategyRequest.start()
      STATE_IN_THE_PLUGIN | keepsEachPointsStateApart                   | keep state in the Iteration
      """)
  void theFaultIsNamed(Fault chosen, String test, String words) {
    fault = chosen;
    assertThat(Outcomes.complaint(Suite.class, test)).contains(words);
  }

  static class Suite extends StrategyContract {
    @Override
    protected CoordinationStrategy plugin() {
      return new InTurn();
    }
  }

  /** Asks one part a round to improve on the iterate. */
  public static class InTurn extends Outcomes.Unlisted implements CoordinationStrategy {
    private final Combination[] shared = new Combination[1];

    @Override
    public boolean isFinite() {
      return fault == Fault.CLAIMS_TO_BE_FINITE;
    }

    @Override
    public Iteration start(StrategyRequest request) {
      double[] p = request.point();
      Combination[] z = fault == Fault.STATE_IN_THE_PLUGIN ? shared : new Combination[1];
      z[0] = fault == Fault.IGNORES_THE_START ? Combination.zero(p.length) : request.start();
      int count =
          fault == Fault.FIRST_PART_ONLY
              ? 1
              : fault == Fault.ASSUMES_TWO_PARTS ? 2 : request.parts().count();
      AtomicInteger round = new AtomicInteger();
      return () -> {
        List<Combination> extras =
            fault == Fault.START_OUT_OF_REACH ? List.of() : z[0].generators();
        if (fault != Fault.ABSOLUTE_THRESHOLD || z[0].distanceTo(p) > 1e-12) {
          PartRequest step = PartRequest.of(p).withExtras(extras).withStart(z[0]);
          z[0] = request.parts().project(round.getAndIncrement() % count, step);
        }
        if (fault == Fault.ASSUMES_TWO_PARTS) {
          z[0] = request.parts().project(1, PartRequest.of(p).withExtras(List.of(z[0])));
        }
        return switch (fault) {
          case RETURNS_NULL -> null;
          case FORGES_GENERATORS ->
              Iterate.of(Combination.of(Cone.ofGenerators(p.length, p), Coefficients.ofDense(1)));
          default -> Iterate.of(z[0]);
        };
      };
    }
  }
}
