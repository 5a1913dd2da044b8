package dev.bicone.commons;

/**
 * The rounding errors of a sum and of a product, which are doubles themselves (Knuth, Dekker).
 * {@code Math.fma} would be shorter, but is thousands of times slower on a processor without it.
 * Each method is short enough for the JIT to inline under the launcher's limit.
 */
public final class Exact {
  /** Splits a double into halves of 26 bits, whose products are exact. */
  private static final double SPLITTER = 0x1p27 + 1;

  private Exact() {}

  /** Returns a + b - sum, where the sum is a + b as rounded. */
  public static double sumError(double a, double b, double sum) {
    double added = sum - a;
    return (a - (sum - added)) + (b - added);
  }

  /** Returns a b - product, where the product is a b as rounded. Neither may pass 1e299. */
  public static double productError(double a, double b, double product) {
    return errorOfHalves(a, high(a), b, high(b), product);
  }

  private static double errorOfHalves(
      double a, double aHigh, double b, double bHigh, double product) {
    return ((aHigh * bHigh - product) + aHigh * (b - bHigh) + (a - aHigh) * bHigh)
        + (a - aHigh) * (b - bHigh);
  }

  private static double high(double a) {
    double stretched = SPLITTER * a;
    return stretched - (stretched - a);
  }
}
