package dev.bicone.spi;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;

/** Where a round ended. Immutable: each {@code with} returns a copy. */
public final class Iterate implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Combination combination;
  private final double gap;

  private Iterate(Combination combination, double gap) {
    this.combination = combination;
    this.gap = gap;
  }

  /** Takes the strategy's present estimate of the projection. */
  public static Iterate of(Combination combination) {
    return new Iterate(combination, Double.NaN);
  }

  /**
   * Reports the gap between the parts' answers: |a - b| for two, and for more the largest distance
   * from the first.
   */
  public Iterate withGapOf(List<Combination> answers) {
    double largest = 0;
    for (int i = 1; i < answers.size(); i++) {
      largest = Math.max(largest, answers.get(i).distanceTo(answers.get(0).vector()));
    }
    return new Iterate(combination, largest);
  }

  /** Replaces the estimate, and keeps the gap. */
  public Iterate withCombination(Combination combination) {
    return new Iterate(combination, gap);
  }

  /** Returns the estimate of the projection. */
  public Combination combination() {
    return combination;
  }

  /** Returns the gap, in the point's own units, if it was reported. */
  public OptionalDouble gap() {
    return Double.isNaN(gap) ? OptionalDouble.empty() : OptionalDouble.of(gap);
  }
}
