package dev.bicone.cli.internal.compare;

import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.cli.internal.command.PluginIds;
import dev.bicone.cli.internal.command.SolvingSpan;
import dev.bicone.cli.internal.command.Timed;
import dev.bicone.cli.internal.project.ConeRun;
import dev.bicone.cli.internal.project.LocalSource;
import dev.bicone.engine.Bicone;
import dev.bicone.formats.ConeProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Times combinations on one problem. They take turns, since they share most of their code, and the
 * first would otherwise pay for compiling it.
 */
final class TimingLaps {
  private final SolvingSpan solving;
  private final ConeProblem problem;
  private final @Nullable Fit fit;
  private final Options options;
  private final Function<PluginIds, Bicone> engines;
  private final List<PluginIds> entered = new ArrayList<>();
  private final List<ComparedRun> runs = new ArrayList<>();

  TimingLaps(
      SolvingSpan solving,
      ConeProblem problem,
      @Nullable Fit fit,
      Options options,
      Function<PluginIds, Bicone> engines) {
    this.solving = solving;
    this.problem = problem;
    this.fit = fit;
    this.options = options;
    this.engines = engines;
  }

  /** Runs each once, which bears the cost of a trace. It stands only if Ctrl-C allows no other. */
  void warmUp(List<PluginIds> combinations, boolean traced) {
    for (PluginIds combination : combinations) {
      if (entered.isEmpty() || !(repeatsTheLast(combination) || solving.wasInterrupted())) {
        Timed<ConeRun> run = run(combination, traced);
        entered.add(combination);
        runs.add(ComparedRun.of(run, run.answer().rounds()));
      }
    }
  }

  /** A strategy that did not split the cone would run the same with any other partitioner. */
  private boolean repeatsTheLast(PluginIds next) {
    int last = entered.size() - 1;
    return runs.get(last).combination().partitioner() == null
        && entered.get(last).kernel().equals(next.kernel())
        && entered.get(last).strategy().equals(next.strategy());
  }

  /** Runs each at least so many times, and for at least so long in all, keeping the fastest. */
  void time(int laps, Duration least) {
    long start = System.nanoTime();
    for (int lap = 0; lap < laps || System.nanoTime() - start < least.toNanos(); lap++) {
      for (int k = 0; k < entered.size(); k++) {
        if (solving.wasInterrupted()) {
          return;
        }
        Timed<ConeRun> run = run(entered.get(k), false);
        ComparedRun best = runs.get(k);
        if (!solving.wasInterrupted() && (lap == 0 || run.seconds() < best.seconds())) {
          runs.set(k, ComparedRun.of(run, best.trace()));
        }
      }
    }
  }

  private Timed<ConeRun> run(PluginIds combination, boolean traced) {
    solving.note(combination.name());
    try (Bicone bicone = engines.apply(combination)) {
      return ConeRun.fastest(solving, new LocalSource(problem, bicone, fit), options, 1, traced);
    }
  }

  /** Returns them in the order in which they were listed. */
  List<ComparedRun> runs() {
    return List.copyOf(runs);
  }
}
