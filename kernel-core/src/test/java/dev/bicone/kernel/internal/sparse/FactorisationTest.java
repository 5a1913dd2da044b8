package dev.bicone.kernel.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.commons.WorkerPool;
import dev.bicone.kernel.internal.OnPool;
import dev.bicone.spi.Execution;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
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

  @Test
  void aTreeIsOrderedWithoutFill() {
    int n = 1023;
    int[][] tree = new int[n][];
    Arrays.setAll(
        tree,
        i ->
            IntStream.of(i == 0 ? n : (i - 1) / 2, 2 * i + 1, 2 * i + 2)
                .filter(j -> j < n)
                .toArray());

    assertThat(entries(tree)).isEqualTo(2 * n - 1);
  }

  @Test
  void aGridFillsFarLessThanItsBand() {
    int side = 60;

    assertThat(entries(grid(side))).isLessThan(side * side * side / 3.0);
  }

  @Test
  void anOrderOverTheBudgetIsGivenUp() {
    assertThat(MinimumFill.order(grid(60), 1e4, SERIAL)).isNull();
  }

  @Test
  void fullRowsAndColumnsDoNotFillTheFactor() {
    UnitGenerators cone = new UnitGenerators(Cones.banded(1, 3000, 3000, 2));

    assertThat(EliminationOrder.choose(cone, ANY_WORK, SERIAL).entries()).isLessThan(30 * 3000);
  }

  private static int[][] grid(int side) {
    int[][] grid = new int[side * side][];
    Arrays.setAll(
        grid,
        i ->
            IntStream.of(i - side, i - 1, i + 1, i + side)
                .filter(
                    j ->
                        j >= 0 && j < grid.length && (j / side == i / side || j % side == i % side))
                .toArray());
    return grid;
  }

  private static double entries(int[][] graph) {
    int[][] copy = Arrays.stream(graph).map(int[]::clone).toArray(int[][]::new);
    int[] order = MinimumFill.order(copy, ANY_WORK, SERIAL);

    assertThat(IntStream.of(order).sorted().toArray())
        .isEqualTo(IntStream.range(0, graph.length).toArray());
    return FactorShape.of(graph, order, ANY_WORK, SERIAL).entries();
  }
}
