package dev.bicone.kernel.internal.ordering;

import dev.bicone.commons.Indices;
import dev.bicone.spi.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders a graph's nodes by cutting it in halves again and again, and eliminating each separator
 * after its halves (George). On large networks that leaves a half or a third of the work of {@link
 * MinimumFill} alone, which still orders the nodes within each stage.
 *
 * <p>A separator is found on a coarse copy of the graph, and improved on ever finer ones (Karypis
 * and Kumar). The order depends on the graph alone, and not on the threads.
 */
public final class NestedDissection {
  /** Cuts below this depth change the work little. */
  private static final int DEPTH = 5;

  /** A piece this small is not cut. */
  private static final int SMALL_PIECE = 200;

  /** A graph this small is not coarsened, and nor is one that keeps this share of its nodes. */
  private static final int COARSE = 50;

  private static final double STALLED = 0.9;

  /** The separators that are tried on the coarsest graph. */
  private static final int STARTS = 3;

  /** The first cuts decide most of the work, so each is the best of this many, less its depth. */
  private static final int TRIES = 4;

  private NestedDissection() {}

  /** Takes and returns what {@link MinimumFill#order(int[][], double, Execution)} does. */
  public static int @Nullable [] order(int[][] graph, double budget, Execution execution) {
    int[] stages = new int[graph.length];
    List<int[]> pieces = new ArrayList<>();
    pieces.add(Indices.below(graph.length));
    for (int depth = 0; depth < DEPTH && !execution.shouldStop(); depth++) {
      pieces.removeIf(piece -> piece.length <= SMALL_PIECE);
      Bisection[] cuts = cut(graph, pieces, Math.max(1, TRIES - depth), execution);
      List<int[]> halves = new ArrayList<>();
      for (int p = 0; p < cuts.length; p++) {
        for (int node : part(pieces.get(p), cuts[p], Bisection.SEPARATOR)) {
          stages[node] = DEPTH - depth;
        }
        halves.add(part(pieces.get(p), cuts[p], 0));
        halves.add(part(pieces.get(p), cuts[p], 1));
      }
      pieces = halves;
    }
    return MinimumFill.order(graph, stages, budget, execution);
  }

  private static Bisection[] cut(
      int[][] graph, List<int[]> pieces, int tries, Execution execution) {
    Bisection[] found = new Bisection[pieces.size() * tries];
    execution.forEach(
        found.length,
        k -> {
          WeightedGraph piece = WeightedGraph.among(pieces.get(k / tries), graph);
          found[k] = bisect(piece, 2 * piece.size() / COARSE, new Random(k), execution);
        });
    Bisection[] best = new Bisection[pieces.size()];
    for (int k = 0; k < found.length; k++) {
      best[k / tries] = k % tries == 0 ? found[k] : better(best[k / tries], found[k]);
    }
    return best;
  }

  private static Bisection bisect(
      WeightedGraph graph, int heaviest, Random random, Execution execution) {
    if (execution.shouldStop()) {
      return new Bisection(graph, new byte[graph.size()]);
    }
    int[] image = new int[graph.size()];
    WeightedGraph coarse = graph.size() > COARSE ? graph.coarsened(heaviest, random, image) : graph;
    if (coarse.size() > STALLED * graph.size()) {
      Bisection best = Bisection.grown(graph, random).improved();
      for (int start = 1; start < STARTS; start++) {
        best = better(best, Bisection.grown(graph, random).improved());
      }
      return best;
    }
    Bisection rough = bisect(coarse, heaviest, random, execution);
    byte[] parts = new byte[graph.size()];
    for (int node = 0; node < parts.length; node++) {
      parts[node] = rough.partOf(image[node]);
    }
    return new Bisection(graph, parts).improved();
  }

  private static Bisection better(Bisection a, Bisection b) {
    return b.badness() < a.badness() ? b : a;
  }

  private static int[] part(int[] piece, Bisection cut, int part) {
    return IntStream.range(0, piece.length)
        .filter(k -> cut.partOf(k) == part)
        .map(k -> piece[k])
        .toArray();
  }
}
