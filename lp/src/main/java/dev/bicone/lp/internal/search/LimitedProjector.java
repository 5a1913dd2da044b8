package dev.bicone.lp.internal.search;

import dev.bicone.api.ConeProjector;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.lp.LpIterate;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.internal.model.JudgedPoint;
import dev.bicone.lp.internal.model.OptimalityErrors;
import dev.bicone.lp.internal.search.LiftedCone.Move;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One call's projections: it makes them, counts them, and keeps to the limits. */
final class LimitedProjector {
  /** The searches give up on their own long before; this only bounds every loop. */
  private static final int MOST_PROJECTIONS = 100;

  /** A long step's move is a tiny part of its residual, so strategies must go on to rounding. */
  private static final double CONE_TOLERANCE = 1e-14;

  /** Progress is told once in so many pivots. */
  private static final int PIVOTS_A_NOTE = 100;

  private final ConeProjector projector;
  private final LpOptions options;
  private final long started = System.nanoTime();
  private final double sense;
  private int projections;
  private int corrections;
  private @Nullable Summary last;

  /** Starts the clock. The sense is -1 if the objective that the listener hears was negated. */
  LimitedProjector(ConeProjector projector, LpOptions options, double sense) {
    this.projector = projector;
    this.options = options;
    this.sense = sense;
  }

  LpOptions options() {
    return options;
  }

  int projections() {
    return projections;
  }

  int corrections() {
    return corrections;
  }

  Optional<Summary> last() {
    return Optional.ofNullable(last);
  }

  boolean mayCorrect() {
    return !isCancelled() && !isLate();
  }

  boolean mayProject() {
    return mayCorrect() && projections < options.maxProjections().orElse(MOST_PROJECTIONS);
  }

  boolean mayPivot(int number) {
    if (number % PIVOTS_A_NOTE == 1) {
      announce("pivot", number);
    }
    return mayCorrect();
  }

  /** Returns whether a limit that the caller set on projections or rounds has been met. */
  boolean isAtLimit() {
    return projections >= options.maxProjections().orElse(Integer.MAX_VALUE)
        || (last != null && last.status() == Status.ROUND_LIMIT && options.maxRounds().isPresent());
  }

  /** Returns the status of a run that ends now without a proof. */
  Status unproven() {
    if (isCancelled()) {
      return Status.CANCELLED;
    }
    if (isLate()) {
      return Status.TIME_LIMIT;
    }
    boolean outOfRounds = last != null && last.status() == Status.ROUND_LIMIT;
    return mayProject() && !outOfRounds ? Status.INACCURATE : Status.ROUND_LIMIT;
  }

  /** Projects onto the whole polyhedron, from a guess of the multipliers. */
  Optional<Move> project(LiftedCone lifted, double[] pull, double[] guess) {
    projections++;
    announce("projection", projections);
    return move(lifted, pull, guess);
  }

  /** Projects onto the constraints near the point, from a guess of the multipliers. */
  Optional<Move> correct(LiftedCone lifted, double[] pull, double[] guess) {
    corrections++;
    announce("correction", corrections);
    return move(lifted, pull, guess);
  }

  /** Uses the answer whatever its status, since only the program's own proof counts. */
  private Optional<Move> move(LiftedCone lifted, double[] pull, double[] guess) {
    if (!lifted.isRepresentable(pull)) {
      return Optional.empty();
    }
    Options limits =
        Options.defaults()
            .withTolerance(CONE_TOLERANCE)
            .withCancellation(options::isCancelled)
            .withWarmStart(lifted.coefficients(guess));
    if (options.maxRounds().isPresent()) {
      limits = limits.withMaxRounds(options.maxRounds().getAsInt());
    }
    if (options.timeLimit().isPresent()) {
      Duration left = options.timeLimit().get().minus(elapsed());
      limits = limits.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    Projection found = projector.project(lifted.cone(), lifted.point(pull), limits);
    last =
        new Summary(
            found.status(),
            found.coefficients().size(),
            found.kernel(),
            found.strategy(),
            found.partitioner());
    return Optional.of(lifted.move(found.coefficients(), found.residual()));
  }

  /** Tells the listener where the latest projection has led. */
  void report(JudgedPoint estimate, double step) {
    OptimalityErrors now = estimate.original();
    options
        .listener()
        .ifPresent(
            listener ->
                listener.accept(
                    new Report(
                        projections,
                        step,
                        sense * now.objective,
                        now.primalError,
                        now.dualError,
                        now.gap,
                        last().map(Summary::supportSize).orElse(0),
                        elapsed())));
  }

  /** Tells whoever watches the progress which step of a kind is under way. */
  private void announce(String kind, int number) {
    if (options.progressListener().isPresent()) {
      options.progressListener().get().accept(kind + " " + number);
    }
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  private boolean isCancelled() {
    return options.isCancelled() || Thread.currentThread().isInterrupted();
  }

  private boolean isLate() {
    return options.timeLimit().filter(limit -> elapsed().compareTo(limit) >= 0).isPresent();
  }

  /** {@link #project} or {@link #correct}. It has no answer where the numbers would overflow. */
  @FunctionalInterface
  interface Projector {
    Optional<Move> project(LiftedCone lifted, double[] pull, double[] guess);
  }

  /** What is kept of a projection, which itself holds its whole cone. */
  record Summary(
      Status status,
      int supportSize,
      String kernel,
      String strategy,
      Optional<String> partitioner) {}

  private record Report(
      int number,
      double step,
      double objective,
      double primalError,
      double dualError,
      double gap,
      int supportSize,
      Duration elapsed)
      implements LpIterate {}
}
