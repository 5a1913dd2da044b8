package dev.bicone.strategies.internal;

import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Iteration;
import dev.bicone.spi.StrategyRequest;

/** The kernel on the whole cone, in one round. */
public final class Direct implements CoordinationStrategy {
  @Override
  public String id() {
    return "direct";
  }

  @Override
  public String description() {
    return "The kernel on the whole cone, without splitting it";
  }

  @Override
  public boolean splits() {
    return false;
  }

  /** Refuses: the engine goes straight to the kernel, as {@link #splits()} tells it to. */
  @Override
  public Iteration start(StrategyRequest request) {
    throw new UnsupportedOperationException("direct needs the whole cone in one place");
  }
}
