package dev.bicone.spi;

import dev.bicone.api.Cone;

/** A cone for a {@link Partitioner} to split. Immutable: each {@code with} returns a copy. */
public final class PartitionRequest {
  private final Cone cone;
  private final int parts;
  private final long seed;
  private final Settings settings;

  private PartitionRequest(Cone cone, int parts, long seed, Settings settings) {
    this.cone = cone;
    this.parts = parts;
    this.seed = seed;
    this.settings = settings;
  }

  /** Asks for that many parts, with seed 0 and no settings. */
  public static PartitionRequest of(Cone cone, int parts) {
    if (parts < 1) {
      throw new IllegalArgumentException("the number of parts must be at least 1: " + parts);
    }
    return new PartitionRequest(cone, parts, 0, Settings.none());
  }

  /** Sets the seed. */
  public PartitionRequest withSeed(long seed) {
    return new PartitionRequest(cone, parts, seed, settings);
  }

  /** Sets the partitioner's settings. */
  public PartitionRequest withSettings(Settings settings) {
    return new PartitionRequest(cone, parts, seed, settings);
  }

  /** Returns the cone to split. */
  public Cone cone() {
    return cone;
  }

  /** Returns the number of parts, which may exceed the number of generators. */
  public int parts() {
    return parts;
  }

  /** Returns the seed of any random choice. */
  public long seed() {
    return seed;
  }

  /** Returns the partitioner's settings. */
  public Settings settings() {
    return settings;
  }
}
