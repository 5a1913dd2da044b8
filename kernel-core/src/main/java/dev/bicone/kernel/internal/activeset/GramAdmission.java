package dev.bicone.kernel.internal.activeset;

import dev.bicone.commons.Indices;
import dev.bicone.commons.Loops;
import dev.bicone.commons.Vectors;
import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.kernel.internal.cone.Weights;
import dev.bicone.spi.Execution;

/**
 * Keeps R as the Cholesky factor of the support's Gram matrix. A block of candidates costs one
 * product and one substitution, and then enters greedily, by how much each shortens the residual.
 */
final class GramAdmission implements Admission {
  /** A squared distance from the span is 1 - |w|², which has few true digits below this. */
  static final double SMALLEST_SQUARED_PIVOT = 1e-11;

  /** A candidate that gains less than this share of the block's best is likely to leave again. */
  private static final double WEAKEST_GAIN = 0.04;

  private final UnitCone generators;
  private final Support support;
  private final Execution execution;

  /** For each waiting candidate: its place in the block, column of R, and what is left of it. */
  private final int[] places = new int[Candidates.LARGEST];

  private final double[][] columns = new double[Candidates.LARGEST + 1][0];
  private final double[][] mutual = new double[Candidates.LARGEST][0];
  private final double[] squaredPivots = new double[Candidates.LARGEST];
  private final double[] slopesLeft = new double[Candidates.LARGEST];
  private final double[] overlaps = new double[Candidates.LARGEST];
  private int waiting;

  GramAdmission(UnitCone generators, Support support, Execution execution) {
    this.generators = generators;
    this.support = support;
    this.execution = execution;
  }

  @Override
  public void start(Weights weights) {
    support.clear();
    if (weights.size() == 0) {
      return;
    }
    Weights kept = weights.largest(generators.dimension());
    support.reserve(kept.size());
    double[][] gram = generators.gram(kept.members, execution);
    int leading = Math.min(kept.size(), generators.algebra.largestFactor());
    int sound =
        support.factor.factor(gram, leading, Math.sqrt(SMALLEST_SQUARED_PIVOT), generators.algebra);
    for (int k = 0; k < sound; k++) {
      support.add(kept.members[k], kept.values[k], 0);
    }
    appendIndependent(kept, gram, sound);
    generators.algebra.spares.giveBack(gram);
  }

  /** Goes on, a column at a time, from where the backend's factor met a dependent generator. */
  private void appendIndependent(Weights weights, double[][] gram, int first) {
    int[] positions = Indices.below(weights.size());
    double[][] column = {new double[support.capacity()]};
    for (int c = first; c < weights.size() && !execution.shouldStop(); c++) {
      for (int k = 0; k < support.size; k++) {
        column[0][k] = gram[c][positions[k]];
      }
      support.factor.solveTransposed(column, 0, 1);
      double squaredPivot = gram[c][c] - Vectors.dot(column[0], column[0], 0, support.size);
      if (squaredPivot > SMALLEST_SQUARED_PIVOT) {
        positions[support.size] = c;
        support.factor.append(column[0], Math.sqrt(squaredPivot));
        support.add(weights.members[c], weights.values[c], 0);
      }
    }
  }

  @Override
  public boolean admit(Candidates candidates, double[] slopes, Residual residual) {
    resolve(candidates, slopes);
    double floor = residual.slopeFloor();
    double least = 0;
    while (waiting > 0 && support.size < generators.dimension()) {
      int best = best(candidates, floor, least);
      if (best < 0) {
        break;
      }
      double gain = enter(best, candidates);
      least = Math.max(least, WEAKEST_GAIN * WEAKEST_GAIN * gain * gain);
    }
    return waiting < candidates.size || !enterForExchange(candidates, floor);
  }

  /**
   * Admits a candidate whose distance from the span is lost in rounding. The pivot sets only the
   * length of the step, not its direction, so it does no harm if another generator leaves first.
   */
  private boolean enterForExchange(Candidates candidates, double floor) {
    for (int c = 0; c < waiting && support.size < generators.dimension(); c++) {
      if (urgency(c, candidates) > floor) {
        squaredPivots[c] = Math.max(squaredPivots[c], SMALLEST_SQUARED_PIVOT / 10);
        enter(c, candidates);
        return true;
      }
    }
    return false;
  }

  /** Splits each candidate, and the residual, into parts inside and outside the support's span. */
  private void resolve(Candidates candidates, double[] slopes) {
    int size = support.size;
    waiting = candidates.size;
    support.reserve(waiting);
    for (int c = 0; c <= waiting; c++) {
      if (columns[c].length < support.capacity()) {
        columns[c] = new double[support.capacity()];
      }
    }
    System.arraycopy(candidates.members, 0, support.members, size, waiting);
    if (waiting > 0) {
      generators.products(support.members, size, size + waiting, columns, execution);
    }
    System.arraycopy(slopes, 0, columns[waiting], 0, size);
    support.factor.solveTransposed(columns, waiting + 1, execution);
    System.arraycopy(columns[waiting], 0, support.gains, 0, size);
    overlap(support.gains);
    for (int c = 0; c < waiting; c++) {
      if (mutual[c].length < waiting) {
        mutual[c] = new double[Candidates.LARGEST];
      }
      System.arraycopy(columns[c], size, mutual[c], 0, waiting);
      places[c] = c;
      squaredPivots[c] = mutual[c][c] - Vectors.dot(columns[c], columns[c], 0, size);
      slopesLeft[c] = candidates.slopes[c] - overlaps[c];
    }
  }

  /** Returns the waiting candidate with the largest squared gain above the least, or -1. */
  private int best(Candidates candidates, double floor, double least) {
    int best = -1;
    double largest = least;
    for (int c = 0; c < waiting; c++) {
      double slope = urgency(c, candidates);
      if (slope > floor
          && squaredPivots[c] > SMALLEST_SQUARED_PIVOT
          && slope * slope > largest * squaredPivots[c]) {
        best = c;
        largest = slope * slope / squaredPivots[c];
      }
    }
    return best;
  }

  private double urgency(int c, Candidates candidates) {
    return generators.urgency(candidates.members[places[c]], slopesLeft[c]);
  }

  /** Admits one candidate, takes its direction out of the others, and returns its gain. */
  private double enter(int chosen, Candidates candidates) {
    int place = places[chosen];
    double[] column = columns[chosen];
    double pivot = Math.sqrt(squaredPivots[chosen]);
    double gain = slopesLeft[chosen] / pivot;
    waiting--;
    places[chosen] = places[waiting];
    squaredPivots[chosen] = squaredPivots[waiting];
    slopesLeft[chosen] = slopesLeft[waiting];
    columns[chosen] = columns[waiting];
    columns[waiting] = column;
    overlap(column);
    for (int c = 0; c < waiting; c++) {
      double entry = (mutual[place][places[c]] - overlaps[c]) / pivot;
      columns[c][support.size] = entry;
      squaredPivots[c] -= entry * entry;
      slopesLeft[c] -= entry * gain;
    }
    support.factor.append(column, pivot);
    support.add(candidates.members[place], 0, gain);
    return gain;
  }

  /** Takes the products of a vector of coordinates with each waiting column. */
  private void overlap(double[] coordinates) {
    Loops.dots(columns, waiting, coordinates, 0, support.size, overlaps);
  }
}
