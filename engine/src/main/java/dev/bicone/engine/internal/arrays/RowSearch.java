package dev.bicone.engine.internal.arrays;

import dev.bicone.api.ConeProjector;
import dev.bicone.api.Status;
import dev.bicone.engine.internal.Assembly;
import dev.bicone.engine.internal.parts.NumberedGenerators;
import dev.bicone.lp.ArrayProgram;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.Solution;
import dev.bicone.lp.internal.arrays.ProgramArrays;
import dev.bicone.lp.internal.arrays.ProgramArrays.Goal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves a program with very many rows by exchange. It solves a few of them, tests the answer
 * against all, takes in those that object most, and lets go of the slackest, until none objects.
 *
 * <p>Rows are let go only when the objective has passed its record, so no set of them comes twice.
 * The same rounds run over rows in this process, over those on a cluster, and within each of its
 * parts.
 */
public final class RowSearch {
  /**
   * A round keeps this many rows a column, and takes in as many. More save few rounds, and slow
   * each.
   */
  private static final int BATCH_PER_COLUMN = 2;

  /** A smaller program is solved no faster, and gains less for its pass. */
  private static final int SMALLEST_BATCH = 128;

  /**
   * The first sample, in batches. With fewer rows than this a random program is often unbounded.
   */
  private static final int SAMPLED_BATCHES = 2;

  /** With up to this many batches of rows, one solve of them all is faster than several of some. */
  private static final int WHOLE_BATCHES = 4;

  /** Searches end within a few tens of rounds; this only bounds the loop. */
  private static final int MOST_ROUNDS = 500;

  /** More rows can make a program better conditioned, so one failure does not end the search. */
  private static final int MOST_FAILURES = 4;

  private final RowStore store;
  private final ConeProjector projector;
  private final LpOptions options;
  private final long began = System.nanoTime();
  private int rounds;
  private int projections;
  private int corrections;

  /** The last small program that needed a projection, and so knows the plug-ins. */
  private @Nullable Solution projected;

  /**
   * A small program, what all rows say to it, and the status of the whole program if it ends here.
   */
  record Tested(SmallProgram small, Objections objections, Status status) {}

  RowSearch(RowStore store, ConeProjector projector, LpOptions options) {
    this.store = store;
    this.projector = projector;
    this.options = options;
  }

  /** Returns the most rows that one reply lists. */
  public static int batch(ProgramArrays program) {
    return (int)
        Math.min(
            Integer.MAX_VALUE / WHOLE_BATCHES,
            Math.max(SMALLEST_BATCH, (long) BATCH_PER_COLUMN * program.columns()));
  }

  /** Returns how many of so many rows the first round asks for. */
  public static int sampleSize(ProgramArrays program, int rows) {
    return rows <= WHOLE_BATCHES * batch(program) ? rows : SAMPLED_BATCHES * batch(program);
  }

  /** Solves a program whose rows are in this process. */
  public static ArrayAnswer solve(ArrayProgram program, LpOptions options, Assembly engine) {
    NumberedGenerators rows = NumberedGenerators.all(ProgramArrays.rowsOf(program));
    return solve(
        ProgramArrays.of(program),
        new LocalRows(rows, engine.execution()),
        options,
        engine::projectForProgram);
  }

  /** Solves a program whose rows may be anywhere. */
  public static ArrayAnswer solve(
      ProgramArrays program, RowStore store, LpOptions options, ConeProjector projector) {
    return new RowSearch(store, projector, options).solve(program);
  }

  private ArrayAnswer solve(ProgramArrays program) {
    NumberedGenerators sample = store.sample(sampleSize(program, store.size()));
    boolean vertex = options.seeksVertex() && program.goal() != Goal.NEAREST;
    boolean whole = sample.size() == store.size();
    Tested found = exchange(program, sample, vertex && whole, MOST_ROUNDS);
    Tested placed = found;
    if (vertex && !whole && found.status == Status.OPTIMAL && mayGoOn()) {
      Tested tried = exchange(program, found.small.tightest(batch(program)), true, 1);
      if (tried.status == Status.OPTIMAL) {
        found = tried;
        placed = tried;
      } else {
        placed = vertexAmongTies(found);
      }
    }
    return new ArrayAnswer(
        found, placed, new ArrayAnswer.Effort(rounds, projections, corrections, projected));
  }

  /** Returns a vertex with the same objective, or else the optimum as it is. */
  private Tested vertexAmongTies(Tested optimum) {
    if (!mayGoOn()) {
      return optimum;
    }
    SmallProgram proof = optimum.small;
    Tested vertex = exchange(OptimalFace.of(proof), proof.held(), true, MOST_ROUNDS);
    boolean proven =
        vertex.status == Status.OPTIMAL
            && proof.gapAt(vertex.small.solution().values()) <= options.tolerance();
    return proven ? vertex : optimum;
  }

  /** Runs up to so many rounds, from some rows. */
  Tested exchange(ProgramArrays program, NumberedGenerators first, boolean vertex, int mostRounds) {
    Tested last = test(solveOn(program, first, vertex));
    double record = Double.NEGATIVE_INFINITY;
    int failures = 0;
    for (int round = 1; last.status == Status.ROUND_LIMIT && round < mostRounds; round++) {
      SmallProgram small = last.small;
      NumberedGenerators held = small.held();
      NumberedGenerators news = last.objections.rows().without(held);
      failures = small.status().isProven() ? 0 : failures + 1;
      if (!mayGoOn() || news.size() == 0 || failures == MOST_FAILURES) {
        return new Tested(small, last.objections, unproven(small));
      }
      if (small.status() == Status.OPTIMAL && small.level() > record) {
        record = small.level();
        held = small.tightest(batch(program));
      }
      SmallProgram next = solveOn(program, union(held, news), vertex);
      if (!next.status().isProven() && !mayGoOn()) {
        return new Tested(small, last.objections, unproven(next));
      }
      last = test(next);
    }
    return last;
  }

  static NumberedGenerators union(NumberedGenerators some, NumberedGenerators others) {
    return NumberedGenerators.union(some.cone().dimension(), List.of(some, others));
  }

  private SmallProgram solveOn(ProgramArrays program, NumberedGenerators held, boolean vertex) {
    // The listener hears of whole rounds, since a small program's errors leave out the other rows.
    LpOptions told = options.withVertex(vertex).withListener(unused -> {});
    if (options.timeLimit().isPresent()) {
      Duration left = options.timeLimit().get().minus(elapsed());
      told = told.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    if (options.maxProjections().isPresent()) {
      told = told.withMaxProjections(options.maxProjections().getAsInt() - projections);
    }
    if (options.progressListener().isPresent()) {
      Consumer<String> progress = options.progressListener().get();
      told =
          told.withProgressListener(step -> progress.accept("round " + (rounds + 1) + ", " + step));
    }
    SmallProgram small = SmallProgram.solve(program, held, projector, told);
    projections += small.solution().projections();
    corrections += small.solution().corrections();
    projected = small.solution().kernel().isPresent() ? small.solution() : projected;
    return small;
  }

  /** Goes through all rows. The status is the round limit while another round would be needed. */
  private Tested test(SmallProgram small) {
    Claim claim = small.claim(options.tolerance());
    Objections objections = store.test(new RowQuestion(small.program(), small.held(), claim));
    rounds++;
    if (options.listener().isPresent()) {
      options.listener().get().accept(RoundIterate.of(rounds, small, objections, elapsed()));
    }
    boolean ends = objections.count() == 0 || small.status() == Status.INFEASIBLE;
    return new Tested(small, objections, ends ? small.status() : Status.ROUND_LIMIT);
  }

  private boolean mayGoOn() {
    return limitMet().isEmpty();
  }

  private Optional<Status> limitMet() {
    if (options.isCancelled() || Thread.currentThread().isInterrupted()) {
      return Optional.of(Status.CANCELLED);
    }
    if (options.timeLimit().isPresent() && elapsed().compareTo(options.timeLimit().get()) >= 0) {
      return Optional.of(Status.TIME_LIMIT);
    }
    return projections >= options.maxProjections().orElse(Integer.MAX_VALUE)
        ? Optional.of(Status.ROUND_LIMIT)
        : Optional.empty();
  }

  private Status unproven(SmallProgram last) {
    return limitMet().orElse(last.status().isProven() ? Status.INACCURATE : last.status());
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }
}
