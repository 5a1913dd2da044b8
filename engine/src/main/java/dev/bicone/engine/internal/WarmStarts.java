package dev.bicone.engine.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;

/** Checks the warm starts that users give. */
final class WarmStarts {
  private WarmStarts() {}

  /** Returns the same object, unless it has negative coefficients to drop. */
  static Coefficients usable(Coefficients start, Cone cone) {
    double[] values = start.values();
    boolean changed = false;
    for (int k = 0; k < values.length; k++) {
      int j = start.index(k);
      if (j >= cone.size()) {
        throw new IllegalArgumentException(
            "the warm start uses generator " + j + ", but the cone has " + cone.size());
      }
      if (values[k] < 0 && !cone.isFree(j)) {
        values[k] = 0;
        changed = true;
      }
    }
    return changed ? Coefficients.of(start.support(), values) : start;
  }
}
