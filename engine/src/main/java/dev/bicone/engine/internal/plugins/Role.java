package dev.bicone.engine.internal.plugins;

import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Partitioner;
import dev.bicone.spi.Plugin;
import dev.bicone.spi.ProjectionKernel;
import java.util.Locale;

/** The service interfaces. */
public enum Role {
  KERNEL(ProjectionKernel.class),
  PARTITIONER(Partitioner.class),
  STRATEGY(CoordinationStrategy.class);

  private final Class<? extends Plugin> service;

  Role(Class<? extends Plugin> service) {
    this.service = service;
  }

  Class<? extends Plugin> service() {
    return service;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
