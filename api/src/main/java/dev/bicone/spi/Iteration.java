package dev.bicone.spi;

/** A strategy's state for one point. It is called from one thread at a time. */
@FunctionalInterface
public interface Iteration {
  /** Does one round. */
  Iterate next();
}
