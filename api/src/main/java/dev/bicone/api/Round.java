package dev.bicone.api;

import java.time.Duration;
import java.util.OptionalDouble;

/** One point's iterate after one round. Only Bicone implements this; it may gain methods. */
public interface Round {
  /** Returns the index of the point within its call. */
  int point();

  /** Returns the round's number, from 1. The rounds of the exact finish count on. */
  int number();

  /** Returns whether the round belongs to the exact finish. */
  boolean isFinishing();

  /** Returns the distance from the point to the iterate. */
  double distance();

  /** Returns the iterate's violation, as {@link Projection#violation()} defines it. */
  double violation();

  /** Returns |a - b| / |p|: how far the parts' answers lie apart, where the strategy tells. */
  OptionalDouble gap();

  /** Returns the number of generators in the iterate. */
  int supportSize();

  /** Returns the time since the call began. */
  Duration elapsed();
}
