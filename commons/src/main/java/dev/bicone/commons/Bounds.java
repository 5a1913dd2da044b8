package dev.bicone.commons;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A fit's bounds on one side: one for each generator, or one that all share. Nobody changes the
 * array.
 *
 * @param side "lower" or "upper"
 */
@SuppressWarnings("ArrayRecordComponent")
public record Bounds(String side, double[] values, boolean isShared) implements Serializable {
  /** Refuses NaN, and the infinity that no coefficient could meet. */
  public Bounds {
    double beyond = side.equals("lower") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (int j = 0; j < values.length; j++) {
      if (Double.isNaN(values[j]) || values[j] == beyond) {
        String whose = isShared ? "" : " of generator " + j;
        throw new IllegalArgumentException(
            "the " + side + " bound" + whose + " cannot be " + values[j]);
      }
    }
  }

  /** Returns a fit's lower bounds, or null if the cone's own hold. */
  public static @Nullable Bounds lowerOf(Owner fit) {
    return fit.lower;
  }

  public static Bounds upperOf(Owner fit) {
    return fit.upper;
  }

  /** Returns a new array with the bound of each of so many generators. */
  public double[] each(int generators) {
    if (isShared) {
      double[] bounds = new double[generators];
      Arrays.fill(bounds, values[0]);
      return bounds;
    }
    if (values.length != generators) {
      throw new IllegalArgumentException(
          "there are " + values.length + " " + side + " bounds for " + generators + " generators");
    }
    return values.clone();
  }

  /** The base of a fit, through which Bicone's modules read its bounds without a cone. */
  public abstract static class Owner implements Serializable {
    private static final long serialVersionUID = 1L;

    private final @Nullable Bounds lower;
    private final Bounds upper;

    protected Owner(@Nullable Bounds lower, Bounds upper) {
      this.lower = lower;
      this.upper = upper;
    }
  }
}
