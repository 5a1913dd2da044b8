package dev.bicone.api;

import dev.bicone.commons.Bounds;
import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a fit asks beyond non-negative least squares. For each point p, the coefficients x minimise
 *
 * <pre>Σ w[i] (p - Gx)[i]² + ridge Σ x[j]² + smoothing Σ (x[j-1] - 2 x[j] + x[j+1])²</pre>
 *
 * <p>within their bounds, and with their sum if one is set. Any of these go together:
 *
 * <pre>{@code
 * Fit proportions = Fit.defaults().withSum(1).withMissingSkipped(true);
 * Fit inversion = Fit.defaults().withSmoothing(10);
 * Fit bounded = Fit.defaults().withUpper(0.2).withWeights(inverseVariances);
 * }</pre>
 *
 * <p>It is immutable: each {@code with} copies its argument and returns a changed copy. A value
 * that can never be right throws {@link IllegalArgumentException} with its place.
 *
 * @since 1.1
 */
public final class Fit extends Bounds.Owner implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Fit DEFAULTS = new Fit(new Values());

  private final Values values;

  private Fit(Values values) {
    super(values.lower, values.upper);
    this.values = values;
  }

  /** Returns plain non-negative least squares. */
  public static Fit defaults() {
    return DEFAULTS;
  }

  /** Makes the coefficients add up to a total: 1 for proportions. It replaces any limit on it. */
  public Fit withSum(double total) {
    return withTotal(total, false);
  }

  /** Makes the coefficients add up to no more than a total. It replaces any exact sum. */
  public Fit withSumAtMost(double total) {
    return withTotal(total, true);
  }

  private Fit withTotal(double total, boolean atMost) {
    if (!Double.isFinite(total)) {
      throw new IllegalArgumentException("the sum must be a finite number, not " + total);
    }
    Values copy = values.copy();
    copy.total = total;
    copy.atMost = atMost;
    return new Fit(copy);
  }

  /**
   * Sets every coefficient's lower bound, which may be minus infinity. Unless it is set, it is 0,
   * and minus infinity for a {@linkplain Cone#isFree free} generator.
   */
  public Fit withLower(double bound) {
    Values copy = values.copy();
    copy.lower = new Bounds("lower", new double[] {bound}, true);
    return new Fit(copy);
  }

  /** Sets a lower bound for each generator. */
  public Fit withLower(double[] bounds) {
    Values copy = values.copy();
    copy.lower = new Bounds("lower", bounds.clone(), false);
    return new Fit(copy);
  }

  /** Sets every coefficient's upper bound, which is infinity by default. */
  public Fit withUpper(double bound) {
    Values copy = values.copy();
    copy.upper = new Bounds("upper", new double[] {bound}, true);
    return new Fit(copy);
  }

  /** Sets an upper bound for each generator. */
  public Fit withUpper(double[] bounds) {
    Values copy = values.copy();
    copy.upper = new Bounds("upper", bounds.clone(), false);
    return new Fit(copy);
  }

  /** Sets each row's weight, for all points: usually 1 / variance. A weight of 0 leaves it out. */
  public Fit withWeights(double[] weights) {
    Values copy = values.copy();
    copy.weights = new double[][] {checkedWeights(weights, "")};
    copy.weightsForEachPoint = false;
    return new Fit(copy);
  }

  /** Gives point k of a call the weights {@code weights[k]}, one for each row. */
  public Fit withWeightsForEachPoint(double[][] weights) {
    double[][] checked = new double[weights.length][];
    for (int k = 0; k < checked.length; k++) {
      checked[k] = checkedWeights(weights[k], " of point " + k);
    }
    Values copy = values.copy();
    copy.weights = checked;
    copy.weightsForEachPoint = true;
    return new Fit(copy);
  }

  /** Sets the penalty on the coefficients' squares, which is Tikhonov regularisation. */
  public Fit withRidge(double ridge) {
    Values copy = values.copy();
    copy.ridge = checkedPenalty("the ridge", ridge);
    return new Fit(copy);
  }

  /** Sets the penalty on the squared second differences, in the order of the generators. */
  public Fit withSmoothing(double smoothing) {
    Values copy = values.copy();
    copy.smoothing = checkedPenalty("the smoothing", smoothing);
    return new Fit(copy);
  }

  /** Sets whether NaN in a point leaves that row out of its fit. By default NaN is refused. */
  public Fit withMissingSkipped(boolean skipped) {
    Values copy = values.copy();
    copy.missingSkipped = skipped;
    return new Fit(copy);
  }

  /** Returns what the coefficients must add up to, if that was set. */
  public OptionalDouble sum() {
    return total(false);
  }

  /** Returns the most that the coefficients may add up to, if that was set. */
  public OptionalDouble sumAtMost() {
    return total(true);
  }

  private OptionalDouble total(boolean atMost) {
    return Double.isNaN(values.total) || values.atMost != atMost
        ? OptionalDouble.empty()
        : OptionalDouble.of(values.total);
  }

  /**
   * Returns the lower bound of each of a cone's generators, as a new array.
   *
   * @throws IllegalArgumentException if the bounds were set for another number of generators
   */
  public double[] lower(Cone cone) {
    if (values.lower != null) {
      return values.lower.each(cone.size());
    }
    double[] bounds = new double[cone.size()];
    for (int j = 0; j < bounds.length; j++) {
      bounds[j] = cone.isFree(j) ? Double.NEGATIVE_INFINITY : 0;
    }
    return bounds;
  }

  /** Returns the upper bound of each of a cone's generators, as {@link #lower} does. */
  public double[] upper(Cone cone) {
    return values.upper.each(cone.size());
  }

  /** Returns a copy of the weights of point k, if any were set. */
  public Optional<double[]> weights(int k) {
    return values.weights == null
        ? Optional.empty()
        : Optional.of(values.weights[values.weightsForEachPoint ? k : 0].clone());
  }

  /** Returns for how many points there are weights, if each has its own. */
  public OptionalInt weightedPoints() {
    return values.weights != null && values.weightsForEachPoint
        ? OptionalInt.of(values.weights.length)
        : OptionalInt.empty();
  }

  /** Returns the penalty on the coefficients' squares, which is 0 by default. */
  public double ridge() {
    return values.ridge;
  }

  /** Returns the penalty on the squared second differences, which is 0 by default. */
  public double smoothing() {
    return values.smoothing;
  }

  /** Returns whether NaN in a point leaves that row out. */
  public boolean isMissingSkipped() {
    return values.missingSkipped;
  }

  private static double[] checkedWeights(double[] weights, String whose) {
    double[] copy = weights.clone();
    for (int i = 0; i < copy.length; i++) {
      if (!(copy[i] >= 0 && copy[i] < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "the weight of row " + i + whose + " must be finite and not negative: " + copy[i]);
      }
    }
    return copy;
  }

  private static double checkedPenalty(String name, double size) {
    if (!(size >= 0 && size < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(name + " must be finite and not negative: " + size);
    }
    return size;
  }

  /** Changed only before it reaches the final field of a {@code Fit}. */
  private static final class Values implements Serializable {
    private static final long serialVersionUID = 1L;

    double total = Double.NaN;
    boolean atMost;
    @Nullable Bounds lower;
    Bounds upper = new Bounds("upper", new double[] {Double.POSITIVE_INFINITY}, true);
    double @Nullable [][] weights;
    boolean weightsForEachPoint;
    double ridge;
    double smoothing;
    boolean missingSkipped;

    Values copy() {
      Values copy = new Values();
      copy.total = total;
      copy.atMost = atMost;
      copy.lower = lower;
      copy.upper = upper;
      copy.weights = weights;
      copy.weightsForEachPoint = weightsForEachPoint;
      copy.ridge = ridge;
      copy.smoothing = smoothing;
      copy.missingSkipped = missingSkipped;
      return copy;
    }
  }
}
