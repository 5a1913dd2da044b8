package dev.bicone.engine.internal;

import dev.bicone.api.Projection;
import java.util.Optional;

/** An answer whose plug-ins and rounds are those of an {@link Origin}. */
public interface ProjectionWithOrigin extends Projection {
  Origin origin();

  @Override
  default int rounds() {
    return origin().rounds();
  }

  @Override
  default int finishingRounds() {
    return origin().finishingRounds();
  }

  @Override
  default String kernel() {
    return origin().kernel();
  }

  @Override
  default String strategy() {
    return origin().strategy();
  }

  @Override
  default Optional<String> partitioner() {
    return origin().partitioner();
  }
}
