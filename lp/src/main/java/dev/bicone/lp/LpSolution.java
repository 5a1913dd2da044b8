package dev.bicone.lp;

import dev.bicone.api.Status;
import java.util.Optional;

/** The checked answer to a linear program. Only Bicone implements this; it may gain methods. */
public interface LpSolution extends Solution {
  /** Returns the objective at {@link #values()}, with its constant. It is finite for any status. */
  double objective();

  /** Returns the bound on the objective that the multipliers give, if they meet the costs. */
  double dualObjective();

  /**
   * Returns the proof of {@link Status#UNBOUNDED}: a direction, with an entry for each column, in
   * which the objective improves for ever from the feasible point {@link #values()}.
   */
  Optional<double[]> ray();
}
