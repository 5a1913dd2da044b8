package dev.bicone.cli;

import dev.bicone.api.Options;
import dev.bicone.cli.internal.Text;
import dev.bicone.lp.LpIterate;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The span in which a command solves: it is timed, shows its progress, and yields to Ctrl-C. */
final class Solving implements AutoCloseable {
  private final Interruption interruption;
  private final Progress progress;

  /** One solve of a model, with the state after each of its projections. */
  record ProgramRun(Solution solution, List<LpIterate> iterates) {
    boolean isProven() {
      return solution.status().isProven();
    }
  }

  private Solving(Interruption interruption, Progress progress) {
    this.interruption = interruption;
    this.progress = progress;
  }

  static Solving start(Console console, String task) {
    return new Solving(Interruption.listen(), Progress.start(console, task));
  }

  boolean wasInterrupted() {
    return interruption.isRequested() || Thread.currentThread().isInterrupted();
  }

  /** Shows what is being solved. */
  void note(String note) {
    progress.note(note);
  }

  /** Returns the fastest of so many runs. */
  Timed<ConeRun> project(ProjectionSource source, Options options, int repeats, boolean traced) {
    Options stoppable = options.withCancellation(interruption::isRequested);
    return Timed.fastest(
        repeats,
        run -> ConeRun.of(source, watched(stoppable, run, repeats), traced),
        ConeRun::isProven,
        this::wasInterrupted);
  }

  private Options watched(Options options, long run, long repeats) {
    return progress.isWatched()
        ? options.withProgressListener(
            (finished, total) -> progress.update(run * total + finished, repeats * total))
        : options;
  }

  /** Returns the fastest of so many runs. Their iterates are kept only if {@code traced}. */
  Timed<ProgramRun> solve(
      Function<LpOptions, Solution> solver, LpOptions options, int repeats, boolean traced) {
    LpOptions stoppable = options.withCancellation(interruption::isRequested);
    return Timed.fastest(
        repeats,
        run -> {
          progress.update(run, repeats);
          List<LpIterate> iterates = new ArrayList<>();
          boolean heard = traced || progress.isWatched();
          LpOptions told = heard ? stoppable.withListener(at -> hear(iterates, at)) : stoppable;
          return new ProgramRun(solver.apply(told), iterates);
        },
        ProgramRun::isProven,
        this::wasInterrupted);
  }

  private void hear(List<LpIterate> iterates, LpIterate iterate) {
    iterates.add(iterate);
    if (progress.isWatched()) {
      note(Text.count(iterate.number(), "projection") + ", gap " + Text.number(iterate.gap(), 1));
    }
  }

  @Override
  public void close() {
    progress.close();
    interruption.close();
  }
}
