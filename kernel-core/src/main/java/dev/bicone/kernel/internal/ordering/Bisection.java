package dev.bicone.kernel.internal.ordering;

import java.util.Arrays;
import java.util.Random;

/**
 * A graph in two halves that no edge joins, and the separator between them.
 *
 * <p>It is improved by the moves of Fiduccia and Mattheyses: a node of the separator joins a half,
 * and its neighbours in the other half join the separator. The cheapest move is made even if it
 * loses, and those after the best state are taken back.
 */
final class Bisection {
  /** The halves are the parts 0 and 1. */
  static final byte SEPARATOR = 2;

  /** The share of the weight that a half may have. */
  private static final double LARGEST_HALF = 0.6;

  /** A pass ends after this many moves without a gain. */
  private static final int PATIENCE = 300;

  private static final int MOST_PASSES = 20;

  private final WeightedGraph graph;
  private final byte[] parts;
  private final int[] partWeights = new int[3];
  private final int total;
  private final int heaviest;

  /** For a node of the separator, the weight of its neighbours in the half that shrinks. */
  private final int[] costs;

  private final BucketQueue queue;

  /** The nodes that have changed part since the best state. Each does so at most twice a pass. */
  private final int[] moved;

  private int moves;

  /** Takes each node's part, in an array that becomes its own. */
  Bisection(WeightedGraph graph, byte[] parts) {
    this.graph = graph;
    this.parts = parts;
    int most = 0;
    for (int node = 0; node < parts.length; node++) {
      partWeights[parts[node]] += graph.weights[node];
      most = Math.max(most, graph.weights[node]);
    }
    heaviest = most;
    total = partWeights[0] + partWeights[1] + partWeights[SEPARATOR];
    costs = new int[parts.length];
    queue = new BucketQueue(parts.length, total + heaviest);
    moved = new int[2 * parts.length];
  }

  /** Returns the bisection whose first half is grown breadth first from random nodes. */
  static Bisection grown(WeightedGraph graph, Random random) {
    byte[] parts = new byte[graph.size()];
    Arrays.fill(parts, (byte) 1);
    int[] reached = new int[parts.length];
    int count = 0;
    int seed = random.nextInt(parts.length);
    int lead = -Arrays.stream(graph.weights).sum();
    for (int k = 0; lead < 0; k++) {
      if (k == count) {
        while (parts[seed] != 1) {
          seed = (seed + 1) % parts.length;
        }
        reached[count++] = seed;
        lead += graph.weights[seed];
      }
      int node = reached[k];
      parts[node] = 0;
      lead += graph.weights[node];
      for (int e = graph.starts[node]; e < graph.starts[node + 1]; e++) {
        int other = graph.neighbours[e];
        if (parts[other] == 1) {
          parts[other] = SEPARATOR;
          reached[count++] = other;
          lead += graph.weights[other];
        }
      }
    }
    return new Bisection(graph, parts);
  }

  byte partOf(int node) {
    return parts[node];
  }

  /** Returns a measure that is less for a lighter separator, and then for more even halves. */
  double badness() {
    return partWeights[SEPARATOR] + Math.abs(partWeights[0] - partWeights[1]) / (total + 1.0);
  }

  /** Lets each half grow in turn, until neither gains. */
  Bisection improved() {
    int half = partWeights[0] < partWeights[1] ? 0 : 1;
    for (int pass = 0, failures = 0; pass < MOST_PASSES && failures < 2; pass++) {
      failures = grow((half + pass) % 2) ? 0 : failures + 1;
    }
    return this;
  }

  private boolean grow(int half) {
    queue.clear();
    for (int node = 0; node < parts.length; node++) {
      if (parts[node] == SEPARATOR) {
        offer(node, 1 - half);
      }
    }
    double first = badness();
    double best = first;
    for (int waited = 0; waited < PATIENCE && !queue.isEmpty(); waited++) {
      int node = queue.poll();
      if (partWeights[half] + graph.weights[node] > LARGEST_HALF * total) {
        break;
      }
      join(node, half);
      if (badness() < best) {
        best = badness();
        moves = 0;
        waited = 0;
      }
    }
    while (moves > 0) {
      int node = moved[--moves];
      assign(node, parts[node] == SEPARATOR ? 1 - half : SEPARATOR);
    }
    return best < first;
  }

  private void join(int node, int half) {
    moved[moves++] = node;
    assign(node, half);
    for (int e = graph.starts[node]; e < graph.starts[node + 1]; e++) {
      if (parts[graph.neighbours[e]] == 1 - half) {
        separate(graph.neighbours[e]);
      }
    }
  }

  private void separate(int node) {
    int shrinking = parts[node];
    moved[moves++] = node;
    assign(node, SEPARATOR);
    for (int e = graph.starts[node]; e < graph.starts[node + 1]; e++) {
      int other = graph.neighbours[e];
      if (parts[other] == SEPARATOR) {
        rank(other, costs[other] - graph.weights[node]);
      }
    }
    offer(node, shrinking);
  }

  private void offer(int node, int shrinking) {
    int cost = 0;
    for (int e = graph.starts[node]; e < graph.starts[node + 1]; e++) {
      int other = graph.neighbours[e];
      cost += parts[other] == shrinking ? graph.weights[other] : 0;
    }
    rank(node, cost);
  }

  private void rank(int node, int cost) {
    costs[node] = cost;
    queue.put(node, heaviest + cost - graph.weights[node]);
  }

  private void assign(int node, int part) {
    partWeights[parts[node]] -= graph.weights[node];
    partWeights[part] += graph.weights[node];
    parts[node] = (byte) part;
  }
}
