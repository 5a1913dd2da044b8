package dev.bicone.kernel.internal.sparse;

import dev.bicone.kernel.internal.ordering.MinimumFill;
import dev.bicone.kernel.internal.ordering.NestedDissection;
import dev.bicone.spi.Execution;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the order of the augmented system, whose graph joins each generator to the coordinates
 * that it has entries in. Coordinates are numbered first.
 *
 * <p>One side of the graph is eliminated outright, which leaves a definite matrix on the other: G'G
 * on the generators, or I + GG' on the coordinates. That is stable in any order, and is ordered for
 * low fill. Two kinds of node are moved. A crowded node of the first side would join too many
 * others, so it waits until last. A node of the other side with one neighbour left, such as the
 * generator of a bound, goes before everything, where it costs nothing.
 */
final class EliminationOrder {
  /** A node with fewer neighbours than this is never crowded: its clique is cheap. */
  private static final int FEW_NEIGHBOURS = 48;

  /** Delaying a node adds a full row, which pays once its clique holds this many such rows. */
  private static final double CROWDED_ROWS = 12;

  /** G'G stays accurate with free generators, so I + GG' must be this much cheaper to be taken. */
  private static final double PREFERENCE = 4;

  /** A factorisation with fewer multiplications is not worth any loss of accuracy. */
  private static final double CHEAP_WORK = 5e6;

  /**
   * Nested dissection costs a few factorisations of this many multiplications for each edge. A
   * solve takes some tens of them, so from there on it pays.
   */
  private static final double DISSECTED_WORK_PER_EDGE = 2000;

  /** A cheaper factor does not repay the compiling of nested dissection. */
  private static final double LEAST_DISSECTED_WORK = 1e8;

  /** A factor with fewer entries for each edge is as dense in any order. */
  private static final double DISSECTED_FILL = 10;

  private final int[][] graph;
  private final int[] outright;
  private final int[] other;
  private final boolean[] delayed;
  private final boolean[] leaf;

  /** The nodes of the other side that are not leaves. */
  private final int[] middle;

  private EliminationOrder(int[][] graph, IntPredicate isOutright) {
    this.graph = graph;
    outright = IntStream.range(0, graph.length).filter(isOutright).toArray();
    other = IntStream.range(0, graph.length).filter(isOutright.negate()).toArray();
    delayed = new boolean[graph.length];
    leaf = new boolean[graph.length];
    // The first pass finds full rows, which hide the leaves; the second counts without leaves.
    for (int pass = 0; pass < 2; pass++) {
      long remaining = Arrays.stream(other).filter(j -> !leaf[j]).count();
      double crowd = Math.max(FEW_NEIGHBOURS, Math.sqrt(2 * CROWDED_ROWS * remaining));
      for (int i : outright) {
        delayed[i] |= countExcept(i, leaf) > (pass == 0 ? Math.max(crowd, remaining / 8.0) : crowd);
      }
      for (int j : other) {
        leaf[j] = countExcept(j, delayed) <= 1;
      }
    }
    middle = Arrays.stream(other).filter(j -> !leaf[j]).toArray();
  }

  /**
   * Returns the shape of the cheaper factor; null if told to stop, or if each takes more
   * multiplications than the budget.
   */
  static @Nullable FactorShape choose(UnitGenerators cone, double budget, Execution execution) {
    int n = cone.dimension();
    int[][] graph = graph(n, cone.pattern());
    EliminationOrder onGenerators = new EliminationOrder(graph, node -> node < n);
    double cheap = Math.min(budget, CHEAP_WORK);
    EliminationOrder onCoordinates = new EliminationOrder(graph, node -> node >= n);
    if (PREFERENCE * onCoordinates.edges() < onGenerators.edges()) {
      FactorShape first = onCoordinates.shape(budget, execution);
      double rival = first == null ? budget : Math.max(cheap, PREFERENCE * first.work());
      FactorShape second = onGenerators.shape(Math.min(budget, rival), execution);
      return second == null
          ? onCoordinates.improved(first, execution)
          : onGenerators.improved(second, execution);
    }
    FactorShape first = onGenerators.shape(budget, execution);
    if (first != null && (first.work() <= cheap || onCoordinates.edges() > first.entries())) {
      return onGenerators.improved(first, execution);
    }
    FactorShape second =
        onCoordinates.shape(first == null ? budget : first.work() / PREFERENCE, execution);
    return second == null
        ? onGenerators.improved(first, execution)
        : onCoordinates.improved(second, execution);
  }

  private static int[][] graph(int dimension, int[][] pattern) {
    int[][] graph = new int[dimension + pattern.length][];
    int[] counts = new int[dimension];
    for (int[] rows : pattern) {
      for (int i : rows) {
        counts[i]++;
      }
    }
    Arrays.setAll(
        graph, node -> node < dimension ? new int[counts[node]] : pattern[node - dimension]);
    for (int j = pattern.length - 1; j >= 0; j--) {
      for (int i : pattern[j]) {
        graph[i][--counts[i]] = dimension + j;
      }
    }
    return graph;
  }

  private int countExcept(int node, boolean[] excluded) {
    int count = 0;
    for (int neighbour : graph[node]) {
      count += excluded[neighbour] ? 0 : 1;
    }
    return count;
  }

  /** Returns a bound on the edges among the nodes that are left after the first side. */
  private double edges() {
    double sum = 0;
    int late = 0;
    for (int i : outright) {
      double clique = delayed[i] ? 0 : countExcept(i, leaf);
      sum += clique * clique / 2;
      late += delayed[i] ? 1 : 0;
    }
    return sum + 0.5 * late * late;
  }

  private @Nullable FactorShape shape(double budget, Execution execution) {
    int[][] reduced = edges() > budget ? null : reducedGraph(budget, execution);
    return reduced == null
        ? null
        : shape(MinimumFill.order(reduced, budget, execution), budget, execution);
  }

  /** Returns this side's shape by nested dissection, if that is worth trying and is cheaper. */
  private @Nullable FactorShape improved(@Nullable FactorShape shape, Execution execution) {
    if (shape == null || shape.work() < LEAST_DISSECTED_WORK) {
      return shape;
    }
    double work = shape.work();
    int[][] reduced = reducedGraph(work, execution);
    if (reduced == null || !repaysDissection(shape, reduced)) {
      return shape;
    }
    FactorShape dissected =
        shape(NestedDissection.order(reduced, work, execution), work, execution);
    return dissected == null ? shape : dissected;
  }

  private @Nullable FactorShape shape(int @Nullable [] inner, double budget, Execution execution) {
    if (inner == null) {
      return null;
    }
    IntStream.Builder order = IntStream.builder();
    Arrays.stream(other).filter(j -> leaf[j]).forEach(order);
    Arrays.stream(outright).filter(i -> !delayed[i]).forEach(order);
    Arrays.stream(inner).map(k -> middle[k]).forEach(order);
    Arrays.stream(outright).filter(i -> delayed[i]).forEach(order);
    return FactorShape.of(graph, order.build().toArray(), budget, execution);
  }

  private static boolean repaysDissection(FactorShape shape, int[][] reduced) {
    double edges = Arrays.stream(reduced).mapToDouble(list -> list.length).sum() / 2;
    return shape.work() > DISSECTED_WORK_PER_EDGE * edges
        && shape.entries() > DISSECTED_FILL * edges;
  }

  /** Returns the graph that is left on the middle nodes, unless it is already over the budget. */
  private int @Nullable [][] reducedGraph(double budget, Execution execution) {
    int[] position = new int[graph.length];
    for (int k = 0; k < middle.length; k++) {
      position[middle[k]] = k;
    }
    int[][] reduced = new int[middle.length][];
    int[] seenBy = new int[graph.length];
    Arrays.fill(seenBy, -1);
    int[] found = new int[middle.length];
    double edges = 0;
    for (int k = 0; k < middle.length; k++) {
      int count = 0;
      seenBy[middle[k]] = k;
      for (int i : graph[middle[k]]) {
        for (int a = 0; !delayed[i] && a < graph[i].length; a++) {
          int j = graph[i][a];
          if (!leaf[j] && seenBy[j] != k) {
            seenBy[j] = k;
            found[count++] = position[j];
          }
        }
      }
      reduced[k] = Arrays.copyOf(found, count);
      Arrays.sort(reduced[k]);
      edges += count / 2.0;
      // Each edge is an entry of the factor, and columns of equal height take the least work.
      if (edges * edges / (2.0 * middle.length) > budget
          || edges > FactorShape.mostEntries()
          || execution.shouldStop()) {
        return null;
      }
    }
    return reduced;
  }
}
