package dev.bicone.kernel.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicone.commons.Columns;
import dev.bicone.commons.WorkerPool;
import dev.bicone.kernel.internal.OnPool;
import dev.bicone.kernel.internal.ordering.MinimumFill;
import dev.bicone.kernel.internal.ordering.NestedDissection;
import dev.bicone.spi.Execution;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OrderingTest {
  private static final Execution SERIAL = Execution.unlimited();
  private static final double ANY_WORK = Double.POSITIVE_INFINITY;

  @Test
  void aTreeIsOrderedWithoutFill() {
    int n = 1023;
    int[][] tree = graph(n, IntStream.range(1, n).mapToObj(i -> new int[] {i, (i - 1) / 2}));

    assertThat(greedy(tree).entries()).isEqualTo(2 * n - 1);
  }

  @Test
  void aGridFillsFarLessThanItsBand() {
    int side = 60;

    assertThat(greedy(grid(side, 2)).entries()).isLessThan(side * side * side / 3.0);
  }

  @Test
  void anOrderOverTheBudgetIsGivenUp() {
    assertThat(MinimumFill.order(grid(60, 2), 1e4, SERIAL)).isNull();
    assertThat(NestedDissection.order(grid(60, 2), 1e4, SERIAL)).isNull();
  }

  @Test
  void fullRowsAndColumnsDoNotFillTheFactor() {
    UnitGenerators cone = new UnitGenerators(Cones.banded(1, 3000, 3000, 2));

    assertThat(EliminationOrder.choose(cone, ANY_WORK, SERIAL).entries()).isLessThan(30 * 3000);
  }

  /** The graphs range from lone nodes and stars to nearly complete ones. */
  @Property(tries = 60, seed = "1")
  void dissectionOrdersEveryNodeOnce(
      @ForAll long seed,
      @ForAll @IntRange(max = 900) int n,
      @ForAll @IntRange(max = 30) int edgesOfEach,
      @ForAll @IntRange(min = 1, max = 900) int hubs) {
    Random random = new Random(seed);
    Stream<int[]> edges =
        Stream.generate(() -> new int[] {random.nextInt(n), random.nextInt(Math.min(hubs, n))});
    int[][] graph = graph(n, edges.limit((long) n * edgesOfEach / 2));

    assertThat(IntStream.of(NestedDissection.order(graph, ANY_WORK, SERIAL)).sorted().toArray())
        .isEqualTo(IntStream.range(0, n).toArray());
  }

  @Test
  void dissectionSavesWorkOnACube() {
    int[][] cube = grid(24, 3);

    assertThat(dissected(cube).work()).isLessThan(0.9 * greedy(cube).work());
  }

  @Test
  void dissectionPutsTheRowsThatCoupleBlocksLast() {
    int blocks = 12;
    int size = 400;
    int coupling = 500;
    int[] ends = new Random(1).ints(2L * coupling, 0, size).toArray();
    Stream.Builder<int[]> edges = Stream.builder();
    for (int first = coupling; first < coupling + blocks * size; first += size) {
      for (int i = 0; i < size; i++) {
        edges.add(new int[] {first + i, first + (i + 1) % size});
      }
      for (int k = 0; k < ends.length; k++) {
        edges.add(new int[] {k / 2, first + ends[k]});
        edges.add(new int[] {first + ends[k], first + ends[k ^ 1]});
      }
    }
    int[][] graph = graph(coupling + blocks * size, edges.build());

    int[] order = NestedDissection.order(graph, ANY_WORK, SERIAL);

    assertThat(
            Arrays.stream(order, order.length - coupling, order.length).filter(i -> i < coupling))
        .hasSizeGreaterThan(coupling * 9 / 10);
  }

  @Test
  void dissectionIsTheSameOnAnyThreadsAndStopsWhenTold() {
    try (WorkerPool pool = new WorkerPool(3)) {
      assertThat(NestedDissection.order(grid(50, 2), ANY_WORK, new OnPool(pool, () -> false)))
          .isEqualTo(NestedDissection.order(grid(50, 2), ANY_WORK, SERIAL));
      assertThat(NestedDissection.order(grid(50, 2), ANY_WORK, new OnPool(pool, () -> true)))
          .isNull();
    }
  }

  @Test
  void aConeWhoseFactorFillsIsDissected() {
    int[][] cube = grid(24, 3);
    int[][] edges =
        IntStream.range(0, cube.length)
            .boxed()
            .flatMap(i -> Arrays.stream(cube[i]).filter(j -> j > i).mapToObj(j -> new int[] {i, j}))
            .toArray(int[][]::new);
    double[][] values = new double[edges.length][];
    Arrays.fill(values, new double[] {1, -1});
    UnitGenerators cone = new UnitGenerators(Columns.sparse(cube.length, edges, values));

    assertThat(EliminationOrder.choose(cone, ANY_WORK, SERIAL).work())
        .isLessThan(0.9 * greedy(cube).work());
  }

  private static int[][] grid(int side, int dimensions) {
    int n = (int) Math.pow(side, dimensions);
    Stream.Builder<int[]> edges = Stream.builder();
    for (int step = 1; step < n; step *= side) {
      for (int i = 0; i < n; i++) {
        if (i / step % side > 0) {
          edges.add(new int[] {i, i - step});
        }
      }
    }
    return graph(n, edges.build());
  }

  private static int[][] graph(int n, Stream<int[]> edges) {
    List<TreeSet<Integer>> neighbours = Stream.generate(TreeSet<Integer>::new).limit(n).toList();
    edges
        .filter(edge -> edge[0] != edge[1])
        .forEach(
            edge -> {
              neighbours.get(edge[0]).add(edge[1]);
              neighbours.get(edge[1]).add(edge[0]);
            });
    return neighbours.stream()
        .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  private static int[][] copy(int[][] graph) {
    return Arrays.stream(graph).map(int[]::clone).toArray(int[][]::new);
  }

  private static FactorShape greedy(int[][] graph) {
    return shape(graph, MinimumFill.order(copy(graph), ANY_WORK, SERIAL));
  }

  private static FactorShape dissected(int[][] graph) {
    return shape(graph, NestedDissection.order(copy(graph), ANY_WORK, SERIAL));
  }

  private static FactorShape shape(int[][] graph, int[] order) {
    assertThat(IntStream.of(order).sorted().toArray())
        .isEqualTo(IntStream.range(0, graph.length).toArray());
    return FactorShape.of(graph, order, ANY_WORK, SERIAL);
  }
}
