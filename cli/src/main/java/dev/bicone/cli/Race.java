package dev.bicone.cli;

import dev.bicone.api.Options;
import dev.bicone.engine.Bicone;
import dev.bicone.formats.ConeProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Times combinations on one problem. They take turns, since they share most of their code, and the
 * first would otherwise pay for compiling it.
 */
final class Race {
  private final Solving solving;
  private final ConeProblem problem;
  private final Options options;
  private final Function<Combination, Bicone> engines;
  private final List<Combination> entered = new ArrayList<>();
  private final List<Contestant> contestants = new ArrayList<>();

  Race(
      Solving solving,
      ConeProblem problem,
      Options options,
      Function<Combination, Bicone> engines) {
    this.solving = solving;
    this.problem = problem;
    this.options = options;
    this.engines = engines;
  }

  /** Runs each once, which bears the cost of a trace. It stands only if Ctrl-C allows no other. */
  void warmUp(List<Combination> combinations, boolean traced) {
    for (Combination combination : combinations) {
      if (entered.isEmpty() || !(repeatsTheLast(combination) || solving.wasInterrupted())) {
        Timed<ConeRun> run = run(combination, traced);
        entered.add(combination);
        contestants.add(Contestant.of(run, run.answer().rounds()));
      }
    }
  }

  /** A strategy that did not split the cone would run the same with any other partitioner. */
  private boolean repeatsTheLast(Combination next) {
    int last = entered.size() - 1;
    return contestants.get(last).combination().partitioner() == null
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
        Contestant best = contestants.get(k);
        if (!solving.wasInterrupted() && (lap == 0 || run.seconds() < best.seconds())) {
          contestants.set(k, Contestant.of(run, best.trace()));
        }
      }
    }
  }

  private Timed<ConeRun> run(Combination combination, boolean traced) {
    solving.note(combination.name());
    try (Bicone bicone = engines.apply(combination)) {
      return solving.project(new LocalSource(problem, bicone), options, 1, traced);
    }
  }

  /** Returns them in the order in which they were listed. */
  List<Contestant> contestants() {
    return List.copyOf(contestants);
  }
}
