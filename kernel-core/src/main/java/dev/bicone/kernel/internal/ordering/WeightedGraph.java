package dev.bicone.kernel.internal.ordering;

import java.util.Arrays;
import java.util.Random;

/** A graph whose nodes and edges each stand for some of those of a larger one. */
final class WeightedGraph {
  /**
   * Nodes whose mean degrees differ by this factor are not paired. Hubs, such as the rows that
   * couple a program's blocks, make a good separator only if they stay apart from the blocks.
   */
  private static final double UNLIKE = 1.5;

  /** Node i's edges are those from starts[i] up to starts[i + 1]. */
  final int[] starts;

  final int[] neighbours;
  final int[] weights;
  private final int[] edgeWeights;

  /** The summed degrees of the nodes that each stands for. */
  private final int[] volumes;

  private WeightedGraph(int nodes, int mostEdges) {
    starts = new int[nodes + 1];
    neighbours = new int[mostEdges];
    weights = new int[nodes];
    edgeWeights = new int[mostEdges];
    volumes = new int[nodes];
  }

  /** Returns the graph among some rising nodes, which it numbers from 0, with weights of 1. */
  static WeightedGraph among(int[] nodes, int[][] graph) {
    int[] numberAfter = new int[graph.length];
    int edges = 0;
    for (int k = 0; k < nodes.length; k++) {
      numberAfter[nodes[k]] = k + 1;
      edges += graph[nodes[k]].length;
    }
    WeightedGraph part = new WeightedGraph(nodes.length, edges);
    int count = 0;
    for (int k = 0; k < nodes.length; k++) {
      for (int other : graph[nodes[k]]) {
        if (numberAfter[other] > 0) {
          part.neighbours[count++] = numberAfter[other] - 1;
        }
      }
      part.starts[k + 1] = count;
      part.volumes[k] = count - part.starts[k];
    }
    Arrays.fill(part.weights, 1);
    Arrays.fill(part.edgeWeights, 1);
    return part;
  }

  int size() {
    return weights.length;
  }

  /**
   * Returns the graph in which pairs of nodes, joined by heavy edges, have become one.
   *
   * @param heaviest no pair may weigh more
   * @param image receives each node's number there
   */
  WeightedGraph coarsened(int heaviest, Random random, int[] image) {
    int[] partners = new int[size()];
    Arrays.fill(partners, -1);
    for (int node : shuffled(random)) {
      if (partners[node] < 0) {
        int partner = closestSingle(node, partners, heaviest - weights[node]);
        partners[node] = partner;
        partners[partner] = node;
      }
    }
    int count = 0;
    for (int node = 0; node < size(); node++) {
      image[node] = partners[node] < node ? image[partners[node]] : count++;
    }
    WeightedGraph coarse = new WeightedGraph(count, starts[size()]);
    int[] edgeTo = new int[count];
    Arrays.fill(edgeTo, -1);
    for (int node = 0; node < size(); node++) {
      if (partners[node] >= node) {
        coarse.starts[image[node] + 1] = coarse.starts[image[node]];
        coarse.absorb(this, node, image, edgeTo);
      }
      if (partners[node] > node) {
        coarse.absorb(this, partners[node], image, edgeTo);
      }
    }
    return coarse;
  }

  private int[] shuffled(Random random) {
    int[] nodes = new int[size()];
    for (int k = 1; k < nodes.length; k++) {
      int other = random.nextInt(k + 1);
      nodes[k] = nodes[other];
      nodes[other] = k;
    }
    return nodes;
  }

  /**
   * Returns the neighbour to pair a node with, or the node itself. Of those that suit, it is the
   * one with the heaviest edge for its number of edges.
   */
  private int closestSingle(int node, int[] partners, int heaviest) {
    int closest = node;
    double strongest = 0;
    for (int e = starts[node]; e < starts[node + 1]; e++) {
      int other = neighbours[e];
      if (partners[other] < 0 && weights[other] <= heaviest) {
        double tie = (double) edgeWeights[e] / (starts[other + 1] - starts[other]);
        if (tie > strongest && areAlike(node, other)) {
          closest = other;
          strongest = tie;
        }
      }
    }
    return closest;
  }

  private boolean areAlike(int a, int b) {
    double ratio = (double) volumes[a] * weights[b] / ((double) volumes[b] * weights[a]);
    return ratio < UNLIKE && ratio * UNLIKE > 1;
  }

  /** Adds a finer graph's node to its image, which is the last node so far. */
  private void absorb(WeightedGraph fine, int node, int[] image, int[] edgeTo) {
    int own = image[node];
    weights[own] += fine.weights[node];
    volumes[own] += fine.volumes[node];
    int end = starts[own + 1];
    for (int e = fine.starts[node]; e < fine.starts[node + 1]; e++) {
      int other = image[fine.neighbours[e]];
      if (other != own) {
        if (edgeTo[other] < starts[own]) {
          edgeTo[other] = end;
          neighbours[end++] = other;
        }
        edgeWeights[edgeTo[other]] += fine.edgeWeights[e];
      }
    }
    starts[own + 1] = end;
  }
}
