package dev.bicone.lp;

import java.time.Duration;

/**
 * The state after a projection and its corrections. Only Bicone implements this; it may gain
 * methods.
 */
public interface LpIterate {
  /** Returns the projection's number, from 1. */
  int number();

  /** Returns the length of the step along the cost that was projected; 0 if there was none. */
  double step();

  /** Returns the objective, or the distance when a nearest point is sought. */
  double objective();

  /** Returns the largest relative violation of a constraint. */
  double primalError();

  /** Returns the largest relative amount by which the multipliers miss a cost. */
  double dualError();

  /** Returns the relative duality gap. */
  double gap();

  /** Returns the number of generators in the projection: the constraints that hold the point. */
  int supportSize();

  /** Returns the time since the call began. */
  Duration elapsed();
}
