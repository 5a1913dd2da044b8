package dev.bicone.lp.internal.search;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.commons.Vectors;
import dev.bicone.lp.internal.model.OptimalityErrors;
import dev.bicone.lp.internal.model.Polyhedron;
import dev.bicone.lp.internal.model.Polyhedron.Sums;
import dev.bicone.lp.internal.model.VectorArithmetic;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A polyhedron, seen from an origin x and lifted by one dimension to a cone.
 *
 * <p>Each side {@code a . d <= slack} of a constraint on the move d gives the generator {@code (a,
 * -slack / radius)}, which is free for an equality. Projecting {@code (pull / radius, 1)} onto
 * their cone leaves a residual {@code (r, t)}. Then {@code x + radius r / t} is the projection of
 * {@code x + pull / t} onto the polyhedron, and the coefficients are its multipliers. With a radius
 * no shorter than the pull and the distance to the polyhedron, t is near 1 and the move is accurate
 * to the rounding of the radius. If t is 0, the coefficients show that the polyhedron is empty.
 */
final class LiftedCone {
  /** A slack below this share of its terms is rounding, which must not contradict itself. */
  private static final double ROUNDING = OptimalityErrors.ROUNDING / 2;

  /** A move is no longer than the radius, so a side this many radii away plays no part. */
  private static final double REACH = 2;

  private final Polyhedron polyhedron;
  private final double radius;

  /** Each generator's constraint. */
  private final int[] constraints;

  /** The sign of each generator's multiplier: 1 for a lower side, -1 for an upper one. */
  private final int[] signs;

  private final double[] slacks;
  private int size;

  LiftedCone(Polyhedron polyhedron, Sums activities, double radius) {
    this.polyhedron = polyhedron;
    this.radius = radius;
    constraints = new int[2 * polyhedron.constraints()];
    signs = new int[constraints.length];
    slacks = new double[constraints.length];
    for (int i = 0; i < polyhedron.constraints(); i++) {
      add(i, 1, activities.above(i, polyhedron.lower(i)), activities.magnitudes[i]);
      if (!polyhedron.isEquality(i)) {
        add(i, -1, -activities.above(i, polyhedron.upper(i)), activities.magnitudes[i]);
      }
    }
  }

  private void add(int constraint, int sign, double slack, double magnitude) {
    if (slack <= REACH * radius || polyhedron.isEquality(constraint)) {
      constraints[size] = constraint;
      signs[size] = sign;
      slacks[size++] = Math.abs(slack) <= ROUNDING * magnitude ? 0 : slack;
    }
  }

  /** Returns whether the cone and the point for a pull are finite. */
  boolean isRepresentable(double[] pull) {
    return radius > 0
        && Double.isFinite(radius)
        && Double.isFinite(Vectors.length(pull) / radius)
        && Double.isFinite(Vectors.length(slacks) / radius);
  }

  Cone cone() {
    int dimension = polyhedron.columns() + 1;

    Cone cone = polyhedron.isDense() ? dense(dimension) : sparse(dimension);
    int[] free =
        IntStream.range(0, size).filter(g -> polyhedron.isEquality(constraints[g])).toArray();
    return cone.withFree(free);
  }

  private boolean isBound(int g) {
    return constraints[g] >= polyhedron.rows();
  }

  private int[] indices(int g) {
    int i = constraints[g];
    return isBound(g) ? new int[] {i - polyhedron.rows()} : polyhedron.indices(i);
  }

  private double[] normal(int g) {
    return isBound(g) ? new double[] {1} : polyhedron.values(constraints[g]);
  }

  private Cone dense(int dimension) {
    double[][] generators = new double[size][dimension];
    for (int g = 0; g < size; g++) {
      Vectors.addTo(-signs[g], indices(g), normal(g), generators[g]);
      generators[g][dimension - 1] = -slacks[g] / radius;
    }
    return Cone.wrap(dimension, generators);
  }

  private Cone sparse(int dimension) {
    int[][] rows = new int[size][];
    double[][] values = new double[size][];
    for (int g = 0; g < size; g++) {
      int count = indices(g).length;
      rows[g] = Arrays.copyOf(indices(g), count + 1);
      rows[g][count] = dimension - 1;
      values[g] = Arrays.copyOf(normal(g), count + 1);
      Vectors.scale(-signs[g], values[g], values[g]);
      values[g][count] = -slacks[g] / radius;
    }
    return Cone.wrapSparse(dimension, rows, values);
  }

  /** Returns the point to project. */
  double[] point(double[] pull) {
    double[] point = Arrays.copyOf(Vectors.divided(pull, radius), pull.length + 1);
    point[pull.length] = 1;
    return point;
  }

  /** Returns the coefficients that stand for multipliers, where their sides are in reach. */
  Coefficients coefficients(double[] multipliers) {
    double[] coefficients = new double[size];
    for (int g = 0; g < size; g++) {
      double value = signs[g] * multipliers[constraints[g]] / radius;
      coefficients[g] =
          Double.isFinite(value) && (value > 0 || polyhedron.isEquality(constraints[g]))
              ? value
              : 0;
    }
    return Coefficients.ofDense(coefficients);
  }

  /** Reads the projection of {@link #point}. */
  Move move(Coefficients coefficients, double[] residual) {
    double[] multipliers = new double[polyhedron.constraints()];
    for (int k = 0; k < coefficients.size(); k++) {
      int g = coefficients.index(k);
      multipliers[constraints[g]] += signs[g] * radius * coefficients.value(k);
    }
    double lift = residual[polyhedron.columns()];
    double[] shift =
        VectorArithmetic.times(radius / lift, Arrays.copyOf(residual, polyhedron.columns()));
    return new Move(shift, multipliers, lift);
  }

  /** A projection onto the polyhedron: {@code lift * shift = pull + A' multipliers}. */
  static final class Move {
    final double[] shift;
    final double[] multipliers;

    /** The residual's last entry, t. */
    final double lift;

    private Move(double[] shift, double[] multipliers, double lift) {
      this.shift = shift;
      this.multipliers = multipliers;
      this.lift = lift;
    }
  }
}
