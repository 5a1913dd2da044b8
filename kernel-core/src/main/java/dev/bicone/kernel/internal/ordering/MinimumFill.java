package dev.bicone.kernel.internal.ordering;

import dev.bicone.spi.Execution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Orders a graph's nodes so that eliminating them adds few edges.
 *
 * <p>It keeps the quotient graph and the degree bounds of approximate minimum degree (Amestoy,
 * Davis and Duff), and picks pivots by approximate mean fill (Rothberg and Eisenstat). An
 * eliminated node stays as a <i>clique</i> of its neighbours, and nodes with the same neighbours
 * are merged into one of greater weight.
 */
public final class MinimumFill {
  private static final int[] NONE = {};

  /** A live node's plain neighbours, or a clique's members. */
  private final int[][] neighbours;

  private final int[] neighbourCount;
  private final int[][] cliques;
  private final int[] cliqueCount;

  /** How many nodes a live node stands for; 0 once it is merged or eliminated. */
  private final int[] weight;

  /** A bound on the weight of a live node's neighbours, or a live clique's weight. */
  private final int[] degree;

  /** The weight of a clique outside the newest one. */
  private final int[] outside;

  /** The pivot at which a node was last a neighbour, or a clique was last measured. */
  private final int[] seenAt;

  /** Rings of merged nodes. */
  private final int[] twin;

  /** Only the nodes of the stage in hand are in the queue. The others wait with their ranks. */
  private final int[] stages;

  private final int[] ranks;
  private int stage = -1;

  private final int[] scratch;
  private final BucketQueue queue;
  private final int[] order;
  private int ordered;
  private double work;

  private MinimumFill(int[][] graph, int[] stages) {
    int n = graph.length;
    this.stages = stages;
    ranks = new int[n];
    neighbours = graph;
    neighbourCount = new int[n];
    cliques = new int[n][];
    cliqueCount = new int[n];
    weight = new int[n];
    degree = new int[n];
    outside = new int[n];
    seenAt = new int[n];
    twin = new int[n];
    scratch = new int[n];
    order = new int[n];
    queue = new BucketQueue(n, rank(n, 0, 1));
    for (int i = 0; i < n; i++) {
      neighbourCount[i] = graph[i].length;
      degree[i] = graph[i].length;
      cliques[i] = NONE;
      weight[i] = 1;
      seenAt[i] = -1;
      twin[i] = i;
      ranks[i] = rank(degree[i], 0, 1);
    }
  }

  /**
   * Returns the nodes in order of elimination; null if told to stop, or if a factorisation would
   * take more multiplications than the budget.
   *
   * @param graph each node's neighbours, rising and without itself; it is used up
   */
  public static int @Nullable [] order(int[][] graph, double budget, Execution execution) {
    return order(graph, new int[graph.length], budget, execution);
  }

  /** The same, where each node comes after all those of lower stages, which count from 0. */
  static int @Nullable [] order(int[][] graph, int[] stages, double budget, Execution execution) {
    MinimumFill ordering = new MinimumFill(graph, stages);
    while (ordering.ordered < graph.length) {
      if (ordering.eliminate(ordering.nextPivot()) > budget || execution.shouldStop()) {
        return null;
      }
    }
    return ordering.order;
  }

  private int nextPivot() {
    while (queue.isEmpty()) {
      stage++;
      for (int i = order.length - 1; i >= 0; i--) {
        if (stages[i] == stage && weight[i] > 0) {
          queue.put(i, ranks[i]);
        }
      }
    }
    return queue.poll();
  }

  /** Ranks by the root of the new edges for each node eliminated, in quarter steps. */
  private static int rank(double degree, double alreadyJoined, int weight) {
    return (int) (4 * Math.sqrt((degree * degree - alreadyJoined * alreadyJoined) / weight));
  }

  /** Eliminates a node, and returns a lower bound on the whole factorisation's work. */
  private double eliminate(int pivot) {
    int first = ordered;
    emit(pivot);
    int[] members = gather(pivot);
    measureCliques(pivot, members);
    long[] signatures = new long[members.length];
    int count = 0;
    for (int i : members) {
      int signature = prune(i, pivot);
      if (neighbourCount[i] == 0 && cliqueCount[i] == 1) {
        queue.remove(i);
        emit(i);
      } else {
        signatures[count++] = (long) signature << Integer.SIZE | i;
      }
    }
    mergeTwins(Arrays.copyOf(signatures, count));
    int size = publish(pivot, members);
    for (int height = size + ordered - first; height > size; height--) {
      work += 0.5 * height * height;
    }
    // The new clique has to be eliminated too, so a hopeless graph shows itself early.
    return work + (double) size * size * size / 6;
  }

  private void emit(int node) {
    int i = node;
    do {
      order[ordered++] = i;
      i = twin[i];
    } while (i != node);
    weight[node] = 0;
  }

  /** Returns the pivot's live neighbours, and dissolves the cliques that it lay in. */
  private int[] gather(int pivot) {
    int count = collect(pivot, pivot, 0);
    for (int k = 0; k < cliqueCount[pivot]; k++) {
      int clique = cliques[pivot][k];
      count = collect(clique, pivot, count);
      dissolve(clique);
    }
    cliques[pivot] = NONE;
    return Arrays.copyOf(scratch, count);
  }

  private int collect(int source, int pivot, int from) {
    int count = from;
    for (int k = 0; k < neighbourCount[source]; k++) {
      int i = neighbours[source][k];
      if (weight[i] > 0 && seenAt[i] != pivot) {
        seenAt[i] = pivot;
        scratch[count++] = i;
      }
    }
    return count;
  }

  private void dissolve(int clique) {
    neighbours[clique] = NONE;
    neighbourCount[clique] = 0;
  }

  private void measureCliques(int pivot, int[] members) {
    for (int i : members) {
      for (int k = 0; k < cliqueCount[i]; k++) {
        int clique = cliques[i][k];
        if (seenAt[clique] != pivot) {
          seenAt[clique] = pivot;
          outside[clique] = degree[clique];
        }
        outside[clique] -= weight[i];
      }
    }
  }

  /**
   * Drops the links that the pivot's clique replaces, and bounds the node's degree outside that
   * clique. Returns a hash of the links that remain.
   */
  private int prune(int node, int pivot) {
    long beyond = 0;
    int signature = 0;
    int kept = 0;
    for (int k = 0; k < cliqueCount[node]; k++) {
      int clique = cliques[node][k];
      if (neighbourCount[clique] > 0 && outside[clique] > 0) {
        beyond += outside[clique];
        signature += clique;
        cliques[node][kept++] = clique;
      }
    }
    if (kept == cliques[node].length) {
      cliques[node] = Arrays.copyOf(cliques[node], 2 * kept + 2);
    }
    cliques[node][kept] = pivot;
    cliqueCount[node] = kept + 1;
    kept = 0;
    for (int k = 0; k < neighbourCount[node]; k++) {
      int i = neighbours[node][k];
      if (weight[i] > 0 && seenAt[i] != pivot) {
        beyond += weight[i];
        signature += i;
        neighbours[node][kept++] = i;
      }
    }
    neighbourCount[node] = kept;
    degree[node] = (int) Math.min(degree[node], beyond);
    return signature;
  }

  /** Merges nodes with equal links. Lists keep their order, so equal sets are equal lists. */
  private void mergeTwins(long[] signatures) {
    Arrays.sort(signatures);
    for (int a = 0; a < signatures.length; a++) {
      int i = (int) signatures[a];
      long hash = signatures[a] >> Integer.SIZE;
      for (int b = a + 1;
          weight[i] > 0 && b < signatures.length && signatures[b] >> Integer.SIZE == hash;
          b++) {
        int j = (int) signatures[b];
        if (weight[j] > 0
            && stages[i] == stages[j]
            && Arrays.equals(cliques[i], 0, cliqueCount[i], cliques[j], 0, cliqueCount[j])
            && Arrays.equals(
                neighbours[i], 0, neighbourCount[i], neighbours[j], 0, neighbourCount[j])) {
          weight[i] += weight[j];
          weight[j] = 0;
          queue.remove(j);
          int next = twin[i];
          twin[i] = twin[j];
          twin[j] = next;
        }
      }
    }
  }

  /** Stores the pivot's clique, ranks its members again, and returns its weight. */
  private int publish(int pivot, int[] members) {
    int count = 0;
    int size = 0;
    for (int i : members) {
      if (weight[i] > 0) {
        members[count++] = i;
        size += weight[i];
      }
    }
    neighbours[pivot] = members;
    neighbourCount[pivot] = count;
    degree[pivot] = size;
    for (int k = 0; k < count; k++) {
      int i = members[k];
      degree[i] = Math.min(degree[i] + size, order.length - ordered) - weight[i];
      ranks[i] = rank(degree[i], size - weight[i], weight[i]);
      if (stages[i] == stage) {
        queue.put(i, ranks[i]);
      }
    }
    return size;
  }
}
