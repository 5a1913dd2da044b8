package dev.bicone.spi;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One point for a {@link PreparedCone}. Immutable: each {@code with} returns a copy. */
public final class KernelRequest implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] point;
  private final @Nullable Cone extras;
  private final Coefficients warmStart;
  private final boolean rough;

  private KernelRequest(
      double[] point, @Nullable Cone extras, Coefficients warmStart, boolean rough) {
    this.point = point;
    this.extras = extras;
    this.warmStart = warmStart;
    this.rough = rough;
  }

  /** Asks for the exact projection of a finite point of the cone's dimension. */
  public static KernelRequest of(double[] point) {
    return new KernelRequest(point.clone(), null, Coefficients.zero(), false);
  }

  /** Adds generators for this request alone. They are numbered after the cone's own. */
  public KernelRequest withExtras(Cone extras) {
    return new KernelRequest(point, extras, warmStart, rough);
  }

  /** Suggests coefficients to start from, over the cone's generators and the extra ones. */
  public KernelRequest withWarmStart(Coefficients warmStart) {
    return new KernelRequest(point, extras, warmStart, rough);
  }

  /**
   * Sets whether a good step is enough: an answer nearer than any on the warm start's support,
   * unless one of those is optimal. It spares work that the next round would undo.
   */
  public KernelRequest withRough(boolean rough) {
    return new KernelRequest(point, extras, warmStart, rough);
  }

  /** Returns a copy of the point. */
  public double[] point() {
    return point.clone();
  }

  /** Returns the extra generators, if there are any. */
  public Optional<Cone> extras() {
    return Optional.ofNullable(extras);
  }

  /** Returns the suggested start, which a kernel may ignore. It is zero by default. */
  public Coefficients warmStart() {
    return warmStart;
  }

  /** Returns whether a good step is enough. An exact answer is always right too. */
  public boolean isRough() {
    return rough;
  }
}
