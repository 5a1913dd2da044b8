package dev.bicone.engine.internal.arrays;

import dev.bicone.api.ConeProjector;
import dev.bicone.api.Status;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.parts.NumberedGenerators;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.LpSolution;
import dev.bicone.lp.NearestPoint;
import dev.bicone.lp.Solution;
import dev.bicone.lp.internal.arrays.ProgramArrays;
import dev.bicone.lp.internal.arrays.ProgramArrays.Goal;
import dev.bicone.lp.internal.arrays.SomeRows;
import java.util.Arrays;
import java.util.Optional;

/**
 * The program on some of its inequalities, solved. Its rows are those, and then the equalities. If
 * it is infeasible, so is the whole; and an optimum or a ray that all other rows allow is the
 * whole's.
 */
record SmallProgram(ProgramArrays program, NumberedGenerators held, Solution solution) {
  static SmallProgram solve(
      ProgramArrays program, NumberedGenerators held, ConeProjector projector, LpOptions options) {
    return new SmallProgram(
        program, held, SomeRows.solve(program, held.cone(), projector, options));
  }

  Status status() {
    return solution.status();
  }

  /** Returns the objective, or the distance. */
  double objective() {
    return solution instanceof LpSolution lp
        ? lp.objective()
        : ((NearestPoint) solution).distance();
  }

  /** Returns the objective with the sign by which more rows can only raise it. */
  double level() {
    return program.goal() == Goal.MAXIMUM ? -objective() : objective();
  }

  Optional<double[]> ray() {
    return solution instanceof LpSolution lp ? lp.ray() : Optional.empty();
  }

  /** Returns the objective of a linear program at another point. */
  double objectiveAt(double[] x) {
    return Vectors.dot(program.vector(), x) + 0.0;
  }

  /** Returns the gap between these multipliers and another feasible point of a linear program. */
  double gapAt(double[] x) {
    double[] cost = program.vector();
    double terms = 0;
    for (int j = 0; j < x.length; j++) {
      terms += Math.abs(cost[j] * x[j]);
    }
    double change = Math.abs(Vectors.dot(cost, Vectors.minus(x, solution.values())));
    double unexplained = Math.max(0, change - Claim.ROUNDING * terms);
    // Held against its terms too, so that tiny costs prove nothing by being tiny.
    return solution.gap() + (unexplained == 0 ? 0 : unexplained / Math.min(1, terms));
  }

  Claim claim(double tolerance) {
    return Claim.of(solution.values(), ray().orElse(null), tolerance, held.cone());
  }

  /** Returns the rows with a dual or a Farkas weight, and the nearest others up to a count. */
  NumberedGenerators tightest(int count) {
    if (count >= held.size()) {
      return held;
    }
    double[] weights = solution.farkas().orElse(solution.duals());
    RowSums sums = RowSums.at(held.cone(), solution.values());
    double[] distances = new double[held.size()];
    int weighted = 0;
    for (int i = 0; i < distances.length; i++) {
      sums.measure(i);
      distances[i] = weights[i] != 0 ? Double.NEGATIVE_INFINITY : -sums.excess / sums.normal;
      weighted += weights[i] != 0 ? 1 : 0;
    }
    int[] positions = new int[Math.max(count, weighted)];
    double[] sorted = distances.clone();
    Arrays.sort(sorted);
    int filled = 0;
    // First those below the cut, and then as many of those on it as there is room for.
    for (int comparison = -1; comparison <= 0 && positions.length > 0; comparison++) {
      for (int i = 0; i < distances.length && filled < positions.length; i++) {
        if (Integer.signum(Double.compare(distances[i], sorted[positions.length - 1]))
            == comparison) {
          positions[filled++] = i;
        }
      }
    }
    Arrays.sort(positions);
    return held.subset(positions);
  }
}
