package dev.bicone.engine.internal.cluster;

import dev.bicone.api.Fit;
import dev.bicone.commons.Bounds;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Which fits a {@link RemoteCone} takes, read from a fit without a cone at hand. */
public final class RemoteFits {
  private RemoteFits() {}

  /**
   * Refuses, by name, what would put far more generators in use than there are dimensions, or tie
   * each one to its neighbours. A round could then no longer carry the support.
   */
  public static void requireSupported(Fit fit, int generators) {
    if (fit.ridge() > 0) {
      throw refusal("a ridge");
    }
    if (fit.smoothing() > 0) {
      throw refusal("smoothing");
    }
    if (stream(Bounds.upperOf(fit), generators).anyMatch(Double::isFinite)) {
      throw refusal("upper bounds");
    }
    Bounds lower = Bounds.lowerOf(fit);
    if (lower != null && !stream(lower, generators).allMatch(Double::isFinite)) {
      throw refusal("a lower bound of minus infinity");
    }
  }

  private static IllegalArgumentException refusal(String what) {
    return new IllegalArgumentException(
        "a fit on Spark cannot have " + what + "; solve it in one process");
  }

  /** Returns whether a fit sets lower bounds, which then hold for free generators too. */
  public static boolean setsLower(Fit fit) {
    return Bounds.lowerOf(fit) != null;
  }

  /** Returns each generator's lower bound, or none if all are 0. */
  public static double[] lower(Fit fit, int generators) {
    Bounds lower = Bounds.lowerOf(fit);
    return lower == null || (lower.isShared() && lower.values()[0] == 0)
        ? new double[0]
        : lower.each(generators);
  }

  /** Returns a bound for each generator, or the one that all share. */
  private static DoubleStream stream(Bounds bounds, int generators) {
    return Arrays.stream(bounds.each(bounds.isShared() ? 1 : generators));
  }
}
