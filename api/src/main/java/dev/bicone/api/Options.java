package dev.bicone.api;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tolerance, limits and listeners of one call. Immutable: each {@code with} returns a copy. */
public final class Options {
  private static final Options DEFAULTS = new Options(new Values());

  private final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** Returns a tolerance of 1e-10, with no limits, warm start or listeners. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the largest violation, relative to the point's length, that counts as optimal. It decides
   * the status; a kernel goes on for as long as it can improve.
   */
  public Options withTolerance(double tolerance) {
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException("the tolerance must be from 0 to below 1: " + tolerance);
    }
    Values copy = values.copy();
    copy.tolerance = tolerance;
    return new Options(copy);
  }

  /** Limits a strategy's rounds for each point. */
  public Options withMaxRounds(int rounds) {
    if (rounds < 1) {
      throw new IllegalArgumentException("the round limit must be at least 1: " + rounds);
    }
    Values copy = values.copy();
    copy.maxRounds = OptionalInt.of(rounds);
    return new Options(copy);
  }

  /** Limits the time of the whole call. */
  public Options withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("the time limit is negative: " + limit);
    }
    Values copy = values.copy();
    copy.timeLimit = limit;
    return new Options(copy);
  }

  /** Ends the call early once {@code cancelled} is true. It is asked often, from any thread. */
  public Options withCancellation(BooleanSupplier cancelled) {
    Values copy = values.copy();
    copy.cancellation = cancelled;
    return new Options(copy);
  }

  /** Starts from these coefficients, usually those of a nearby point. Only the time changes. */
  public Options withWarmStart(Coefficients start) {
    Values copy = values.copy();
    copy.warmStart = start;
    return new Options(copy);
  }

  /** Reports each round, one call at a time. Measuring a round can cost a pass over the cone. */
  public Options withRoundListener(Consumer<Round> listener) {
    Values copy = values.copy();
    copy.roundListener = listener;
    return new Options(copy);
  }

  /** Reports how many points are finished, one call at a time. */
  public Options withProgressListener(ProgressListener listener) {
    Values copy = values.copy();
    copy.progressListener = listener;
    return new Options(copy);
  }

  /** Returns the largest relative violation that counts as optimal. */
  public double tolerance() {
    return values.tolerance;
  }

  /** Returns the limit on rounds, if one was set. */
  public OptionalInt maxRounds() {
    return values.maxRounds;
  }

  /** Returns the limit on time, if one was set. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(values.timeLimit);
  }

  /** Returns whether the caller has cancelled by now. */
  public boolean isCancelled() {
    return values.cancellation != null && values.cancellation.getAsBoolean();
  }

  /** Returns the coefficients to start from, which are zero by default. */
  public Coefficients warmStart() {
    return values.warmStart;
  }

  /** Returns the listener to rounds, if one was set. */
  public Optional<Consumer<Round>> roundListener() {
    return Optional.ofNullable(values.roundListener);
  }

  /** Returns the listener to progress, if one was set. */
  public Optional<ProgressListener> progressListener() {
    return Optional.ofNullable(values.progressListener);
  }

  /** Hears how far a call has come. */
  @FunctionalInterface
  public interface ProgressListener {
    /** Takes the number of points that are finished, and the number in all. */
    void onProgress(int finished, int total);
  }

  /** Changed only before it reaches the final field of an {@code Options}. */
  private static final class Values {
    double tolerance = 1e-10;
    OptionalInt maxRounds = OptionalInt.empty();
    @Nullable Duration timeLimit;
    @Nullable BooleanSupplier cancellation;
    Coefficients warmStart = Coefficients.zero();
    @Nullable Consumer<Round> roundListener;
    @Nullable ProgressListener progressListener;

    Values copy() {
      Values copy = new Values();
      copy.tolerance = tolerance;
      copy.maxRounds = maxRounds;
      copy.timeLimit = timeLimit;
      copy.cancellation = cancellation;
      copy.warmStart = warmStart;
      copy.roundListener = roundListener;
      copy.progressListener = progressListener;
      return copy;
    }
  }
}
