package dev.bicone.lp.internal.model;

import dev.bicone.commons.Exact;

/** A sum of products in twice a double's precision (Ogita, Rump and Oishi). */
public final class AccurateSum {

  private double sum;
  private double errors;
  private double magnitude;

  /** Adds a times b. */
  public void add(double a, double b) {
    double product = a * b;
    addExactly(product, Exact.productError(a, b, product));
    magnitude += Math.abs(product);
  }

  private void addExactly(double term, double error) {
    double next = sum + term;
    errors += error + Exact.sumError(sum, term, next);
    sum = next;
  }

  /** Returns the sum, rounded once. Near overflow it is the plain sum. */
  public double value() {
    return Double.isFinite(errors) ? sum + errors : sum;
  }

  /** Returns what the rounding of {@link #value} left out. */
  public double remainder() {
    return Double.isFinite(errors) ? (sum - value()) + errors : 0;
  }

  /** Returns the summed sizes of the terms. */
  public double magnitude() {
    return magnitude;
  }
}
