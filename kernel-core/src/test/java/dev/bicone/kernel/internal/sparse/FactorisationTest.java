package dev.bicone.kernel.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.commons.WorkerPool;
import dev.bicone.kernel.internal.OnPool;
import dev.bicone.spi.Execution;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactorisationTest {
  private static final Execution SERIAL = Execution.unlimited();
  private static final double ANY_WORK = Double.POSITIVE_INFINITY;

  @Property(tries = 60, seed = "1")
  void solvesTheAugmentedSystem(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 150) int n,
      @ForAll @IntRange(min = 1, max = 150) int m,
      @ForAll @IntRange(max = 3) int full) {
    UnitGenerators cone = new UnitGenerators(Cones.banded(seed, n, m, full));

    requireSolved(cone, EliminationOrder.choose(cone, ANY_WORK, SERIAL), seed, SERIAL);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void solvesItWhereTheUpdatesAreProducts(int threads) {
    UnitGenerators cone = new UnitGenerators(Cones.scattered(threads, 3000, 3200));
    FactorShape shape = EliminationOrder.choose(cone, ANY_WORK, SERIAL);
    assertThat(Arrays.stream(new PanelSources(shape).blocks)).anyMatch(pairs -> pairs.length > 24);

    try (WorkerPool pool = new WorkerPool(threads)) {
      requireSolved(cone, shape, threads, new OnPool(pool, () -> false));
    }
  }

  private static void requireSolved(
      UnitGenerators cone, FactorShape shape, long seed, Execution execution) {
    int n = cone.dimension();
    int m = cone.size();
    Random random = new Random(seed);
    AugmentedSystem system = new AugmentedSystem(cone, shape, execution);
    double[] damping = random.doubles(m).map(d -> d < 0.2 ? Double.POSITIVE_INFINITY : d).toArray();
    double[] right = random.doubles(n + m, -1, 1).toArray();

    assertThat(system.factor(damping)).isTrue();
    double[] solution = system.solve(right);

    double[] weights = Arrays.copyOfRange(solution, n, n + m);
    assertThat(cone.residual(Arrays.copyOf(right, n), weights))
        .containsExactly(Arrays.copyOf(solution, n), within(1e-11));
    for (int j = 0; j < m; j++) {
      assertThat(weights[j])
          .isCloseTo((cone.slope(j, solution) - right[n + j]) / damping[j], within(1e-11));
    }
  }
}
