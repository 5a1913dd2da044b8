package dev.bicone.kernel.internal.activeset;

import dev.bicone.commons.Loops;
import dev.bicone.commons.Vectors;
import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.kernel.internal.cone.Weights;
import dev.bicone.spi.Execution;
import java.util.Objects;

/**
 * Keeps Q as well as R, for supports whose Gram matrix has lost its digits. Each generator enters
 * by Gram-Schmidt, done twice.
 */
final class OrthogonalAdmission implements Admission {
  /** A generator of a start that is nearer than this to the span of the others is left out. */
  private static final double SMALLEST_START_PIVOT = 1e-13;

  private final UnitCone generators;
  private final Execution execution;
  private final Support support;

  OrthogonalAdmission(UnitCone generators, Support support, Execution execution) {
    this.execution = execution;
    this.generators = generators;
    this.support = support;
  }

  @Override
  public void start(Weights weights) {
    Weights kept = weights.largest(generators.dimension());
    support.clear();
    support.reserve(kept.size());
    support.basis = new double[support.capacity()][];

    for (int k = 0; k < kept.size() && !execution.shouldStop(); k++) {
      double[] outside = generators.unit(kept.members[k]);
      double[] column = orthogonalise(outside);
      double pivot = Vectors.length(outside);
      if (pivot > SMALLEST_START_PIVOT) {
        enter(kept.members[k], kept.values[k], Vectors.divided(outside, pivot), column, pivot, 0);
      }
    }
  }

  @Override
  public boolean admit(Candidates candidates, double[] slopes, Residual residual) {
    support.reserve(candidates.size);
    coordinates(residual.vector, support.gains);
    for (int c = 0; c < candidates.size && support.size < generators.dimension(); c++) {
      int j = candidates.members[c];
      double[] outside = generators.unit(j);
      double[] column = orthogonalise(outside);
      double slope = Vectors.dot(outside, residual.vector);
      // The span itself is uncertain by rounding, times the weights that express the candidate.
      double[] expansion = new double[support.size];
      support.factor.solve(column, expansion);
      if (generators.urgency(j, slope) > residual.slopeFloor() * (1 + Vectors.length(expansion))) {
        double pivot = Vectors.length(outside);
        enter(j, 0, Vectors.divided(outside, pivot), column, pivot, slope / pivot);
      }
    }
    return true;
  }

  private void enter(int j, double weight, double[] q, double[] column, double pivot, double gain) {
    Objects.requireNonNull(support.basis)[support.size] = q;
    support.factor.append(column, pivot);
    support.add(j, weight, gain);
  }

  /** Takes the span out of a vector, and returns the coordinates of what was taken. */
  private double[] orthogonalise(double[] v) {
    double[][] q = Objects.requireNonNull(support.basis);

    double[] total = new double[support.size];
    for (int pass = 0; pass < 2; pass++) {
      double[] part = new double[total.length];
      coordinates(v, part);
      for (int k = 0; k < part.length; k++) {
        part[k] = -part[k];
        total[k] -= part[k];
      }
      Loops.add(q, part, support.size, v, 0, v.length);
    }
    return total;
  }

  private void coordinates(double[] v, double[] out) {
    Loops.dots(Objects.requireNonNull(support.basis), support.size, v, 0, v.length, out);
  }
}
