package dev.bicone.engine.internal.check;

import dev.bicone.commons.Exact;

/** A number in twice the precision of a double: the unevaluated sum of two. */
record DoubleDouble(double high, double low) {
  static final DoubleDouble ZERO = new DoubleDouble(0, 0);

  /** Returns a + b exactly. */
  static DoubleDouble of(double a, double b) {
    double sum = a + b;
    return new DoubleDouble(sum, Exact.sumError(a, b, sum));
  }

  DoubleDouble plus(DoubleDouble other) {
    double sum = high + other.high;
    return of(sum, Exact.sumError(high, other.high, sum) + (low + other.low));
  }

  DoubleDouble negated() {
    return new DoubleDouble(-high, -low);
  }

  DoubleDouble times(DoubleDouble other) {
    double product = high * other.high;
    return of(
        product,
        Exact.productError(high, other.high, product) + (high * other.low + low * other.high));
  }

  DoubleDouble over(DoubleDouble other) {
    double first = high / other.high;
    return of(first, plus(other.times(new DoubleDouble(-first, 0))).high / other.high);
  }
}
