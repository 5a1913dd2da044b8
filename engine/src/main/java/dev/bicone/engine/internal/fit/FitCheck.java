package dev.bicone.engine.internal.fit;

import dev.bicone.api.Coefficients;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Slopes;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.check.Optimality;
import dev.bicone.engine.internal.check.Verdict;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The optimality conditions of a fit as the user stated it, from the original data.
 *
 * <p>A variable's <i>pull</i> is minus half the derivative of what is minimised. At the optimum
 * some level, the multiplier of the sum, lies above the pull of each variable that could rise and
 * below that of each one that could fall. Without a sum the level is 0. The violation is the least
 * share of each generator's length by which its pull must change for that to hold. One instance
 * serves one thread.
 */
final class FitCheck {
  /** Each step of the search for the violation is Newton's, and two or three suffice. */
  private static final int MOST_STEPS = 30;

  private final StatedFit stated;
  private final Columns cone;
  private final Region region;
  private final double[] x;
  private final double[] pulls;
  private final double[] lengths;
  private double[][] room = {};
  private double[][] slopes = {};

  /**
   * What the check found.
   *
   * @param violation relative to the longer of the weighted point and residual; infinite if the
   *     coefficients are not allowed
   * @param terms the summed lengths of the terms of Gx, in the same unit
   */
  record Findings(double distance, double violation, double terms) {
    boolean hold(double tolerance) {
      return violation <= tolerance + Verdict.allowance(terms);
    }
  }

  FitCheck(StatedFit stated) {
    this.stated = stated;
    cone = Columns.of(stated.cone);
    region = stated.region;
    x = new double[region.size()];
    pulls = new double[x.length];
    lengths = new double[x.length];
  }

  /** Checks some samples' coefficients in one pass over the cone. */
  Findings[] of(Sample[] samples, Coefficients[] found) {
    if (slopes.length < samples.length) {
      room = new double[samples.length][cone.dimension()];
      slopes = new double[samples.length][cone.size()];
    }
    double[][] residuals = Arrays.copyOf(room, samples.length);
    double[] units = new double[samples.length];
    double[] distances = new double[samples.length];
    for (int k = 0; k < samples.length; k++) {
      double length = Vectors.length(samples[k].entries());
      units[k] = length > 0 ? length : Verdict.scale(Optimality.terms(cone, found[k], 1));
      Optimality.residual(cone, found[k], samples[k].entries(), units[k], residuals[k]);
      distances[k] = weigh(residuals[k], samples[k].roots());
    }
    Slopes.ofEach(cone, 0, cone.size(), residuals, slopes);
    Findings[] findings = new Findings[samples.length];
    for (int k = 0; k < samples.length; k++) {
      findings[k] = findings(samples[k], found[k], slopes[k], units[k], distances[k]);
    }
    return findings;
  }

  /** Multiplies a residual by the weights, and returns its weighted length. */
  private static double weigh(double[] residual, double @Nullable [] roots) {
    if (roots == null) {
      return Vectors.length(residual);
    }
    Vectors.multiply(roots, residual);
    double length = Vectors.length(residual);
    Vectors.multiply(roots, residual);
    return length;
  }

  /** The slopes and the distance come divided by the unit, and so is all else here. */
  private Findings findings(
      Sample sample, Coefficients found, double[] own, double unit, double distance) {
    region.variables(found, x);
    for (int j = 0; j < cone.size(); j++) {
      pulls[j] = own[j] * cone.length(j);
    }
    double misfit = addPenalties(unit, distance);

    Arrays.fill(lengths, 0, cone.size(), Double.NaN);
    double terms = 0;
    for (int k = 0; k < found.size(); k++) {
      terms += Math.abs(found.value(k) / unit) * length(found.index(k), sample);
    }
    double point =
        sample.roots() == null
            ? Math.signum(Vectors.length(sample.entries()))
            : Vectors.length(sample.weighted()) / unit;
    double scale = Verdict.scale(point > 0 ? Math.max(point, misfit) : terms);
    double violation = region.contains(x) ? violation(sample) / scale : Double.POSITIVE_INFINITY;
    return new Findings(distance * unit, violation, terms / scale);
  }

  /** Adds the penalties' pulls, and returns the root of all that is minimised. */
  private double addPenalties(double unit, double distance) {
    double ridge = stated.fit.ridge();
    double smoothing = stated.fit.smoothing();
    double squares = distance * distance;
    for (int j = 0; ridge > 0 && j < cone.size(); j++) {
      pulls[j] -= ridge * (x[j] / unit);
      squares += ridge * (x[j] / unit) * (x[j] / unit);
    }
    for (int row = 0; row < stated.bends(); row++) {
      double bend = ((x[row] - x[row + 1]) + (x[row + 2] - x[row + 1])) / unit;
      squares += smoothing * bend * bend;
      for (int c = 0; c < StatedFit.BEND.length; c++) {
        pulls[row + c] -= smoothing * bend * StatedFit.BEND[c];
      }
    }
    return Math.sqrt(squares);
  }

  /** Raises the violation until it closes the worst pair of a rising and a falling variable. */
  private double violation(Sample sample) {
    double level = region.hasSum() ? Double.POSITIVE_INFINITY : 0;
    double violation = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      int rising = -1;
      int falling = -1;
      double highest = -level;
      double lowest = level;
      for (int j = 0; j < x.length; j++) {
        // A pull that is no record as it stands is none with an allowance either.
        if (!(pulls[j] <= highest) && x[j] < region.upper[j]) {
          double pull = step == 0 ? pulls[j] : pulls[j] - violation * length(j, sample);
          rising = pull <= highest ? rising : j;
          highest = Math.max(highest, pull);
        }
        if (!(pulls[j] >= lowest) && x[j] > region.lower[j]) {
          double pull = step == 0 ? pulls[j] : pulls[j] + violation * length(j, sample);
          falling = pull >= lowest ? falling : j;
          lowest = Math.min(lowest, pull);
        }
      }
      if (highest <= lowest) {
        return violation;
      }
      double next =
          region.hasSum()
              ? ofPair(rising, falling, sample)
              : Math.max(ofPair(rising, -1, sample), ofPair(-1, falling, sample));
      if (!(next > violation)) {
        return Math.max(next, violation);
      }
      violation = next;
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the violation of two variables, where -1 stands for the level 0. */
  private double ofPair(int rising, int falling, Sample sample) {
    double gap = (rising < 0 ? 0 : pulls[rising]) - (falling < 0 ? 0 : pulls[falling]);
    double length =
        (rising < 0 ? 0 : length(rising, sample)) + (falling < 0 ? 0 : length(falling, sample));
    return gap <= 0 ? 0 : gap / length;
  }

  /** A sample with weights of its own has lengths of its own, of which few are needed. */
  private double length(int j, Sample sample) {
    if (Double.isNaN(lengths[j])) {
      lengths[j] = stated.length(j, sample);
    }
    return lengths[j];
  }
}
