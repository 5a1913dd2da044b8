package dev.bicone.spi;

/**
 * A plug-in that finds the projection onto a cone from projections onto its parts.
 *
 * <p>A strategy says what one round does. Bicone runs the rounds, keeps the limits, notices
 * convergence or a stall, finishes exactly, and checks the answer.
 */
public interface CoordinationStrategy extends Plugin {
  /** Begins the rounds for one point. */
  Iteration start(StrategyRequest request);

  /**
   * Returns whether every round lowers the distance, and finitely many reach the projection. Such a
   * strategy runs until it stands still, and gets no finish.
   */
  default boolean isFinite() {
    return false;
  }

  /**
   * Returns whether the cone is to be split. If not, Bicone gives the whole cone and all points to
   * the kernel, in place of calling {@link #start}.
   */
  default boolean splits() {
    return true;
  }
}
