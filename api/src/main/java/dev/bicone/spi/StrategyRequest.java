package dev.bicone.spi;

/** One point for a {@link CoordinationStrategy}. Immutable: each {@code with} returns a copy. */
public final class StrategyRequest {
  private final Parts parts;
  private final double[] point;
  private final Combination start;
  private final long seed;
  private final Settings settings;

  private StrategyRequest(
      Parts parts, double[] point, Combination start, long seed, Settings settings) {
    this.parts = parts;
    this.point = point;
    this.start = start;
    this.seed = seed;
    this.settings = settings;
  }

  /** Asks for a point's projection onto the parts' sum, from zero, with seed 0 and no settings. */
  public static StrategyRequest of(Parts parts, double[] point) {
    return new StrategyRequest(
        parts, point.clone(), Combination.zero(point.length), 0, Settings.none());
  }

  /** Sets the iterate to start from. */
  public StrategyRequest withStart(Combination start) {
    return new StrategyRequest(parts, point, start, seed, settings);
  }

  /** Sets the seed. */
  public StrategyRequest withSeed(long seed) {
    return new StrategyRequest(parts, point, start, seed, settings);
  }

  /** Sets the strategy's settings. */
  public StrategyRequest withSettings(Settings settings) {
    return new StrategyRequest(parts, point, start, seed, settings);
  }

  /** Returns the parts to ask. */
  public Parts parts() {
    return parts;
  }

  /** Returns a copy of the point. */
  public double[] point() {
    return point.clone();
  }

  /**
   * Returns the iterate to start from: zero, the user's warm start, or within a tree the vector
   * that the level above wants improved.
   */
  public Combination start() {
    return start;
  }

  /** Returns the seed of any random choice. */
  public long seed() {
    return seed;
  }

  /** Returns the strategy's settings. */
  public Settings settings() {
    return settings;
  }
}
