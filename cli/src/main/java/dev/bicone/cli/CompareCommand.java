package dev.bicone.cli;

import dev.bicone.api.Options;
import dev.bicone.api.Round;
import dev.bicone.api.Status;
import dev.bicone.engine.Bicone;
import dev.bicone.formats.ConeProblem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compare",
    description =
        "Runs several combinations on one problem, and ranks them by time. Each runs once untimed,"
            + " and then --repeat times (default: 3). --output writes the table as .csv, and --plot"
            + " draws their convergence on the first point.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  bicone compare cone.npy point.npy --plot convergence.svg",
      "  bicone compare cone.npy point.npy --kernel all --strategy direct",
      "  bicone compare cone.npy point.npy --strategy alternating,single-vector --no-finish \\",
      "      --partitioner random,angular --max-rounds 200"
    })
final class CompareCommand implements Subcommand {
  private static final int DEFAULT_REPEATS = 3;

  @Mixin ConeFiles files = new ConeFiles();
  @Mixin Lineup lineup = new Lineup();
  @Mixin ReportOptions report = new ReportOptions();
  @Mixin LimitOptions limits = new LimitOptions();
  @Mixin EngineOptions engine = new EngineOptions();

  @Override
  public int run(Context context) throws IOException {
    Console console = context.console();
    Options options = limits.forCone();
    int repeats = report.repeats(DEFAULT_REPEATS);
    Destinations destinations = new Destinations(console, files.names());
    destinations.reserveTable(report.output);
    destinations.reserveTable(report.trace);
    destinations.reservePlot(report.plot);
    List<Combination> combinations = lineup.combinations(console, engine);
    ConeProblem problem = Background.start(() -> files.read(context)).await(console);

    List<Contestant> contestants = new ArrayList<>();
    boolean interrupted;
    try (Solving solving = Solving.start(console, "comparing")) {
      for (Combination combination : combinations) {
        if (contestants.isEmpty() || isWorthRunning(combination, contestants, solving)) {
          solving.note(combination.name());
          try (Bicone bicone = engine.builder(console, combination).build()) {
            contestants.add(race(solving, new LocalSource(problem, bicone), options, repeats));
          }
        }
      }
      interrupted = solving.wasInterrupted();
    }

    Ranking ranking = Ranking.of(contestants);
    if (report.json) {
      Json.print(console.out(), ranking::writeJson);
    } else {
      ranking.print(console.out());
    }
    destinations.keepEarlierFilesIf(interrupted);
    write(destinations, Names.ofPoints(problem.points()).get(0), contestants, ranking);
    return ExitStatus.of(ranking.isProven() && !interrupted);
  }

  /** A strategy that did not split the cone would run the same with any other partitioner. */
  private static boolean isWorthRunning(Combination next, List<Contestant> done, Solving solving) {
    Combination last = done.get(done.size() - 1).combination();
    boolean repeatsLast =
        last.partitioner() == null
            && last.strategy().equals(next.strategy())
            && (last.kernel().equals(next.kernel()) || next.kernel().equals(Combination.AUTO));
    return !repeatsLast && !solving.wasInterrupted();
  }

  /** The first run warms up the compiler, and bears the cost of measuring each round. */
  private Contestant race(Solving solving, ProjectionSource source, Options options, int repeats) {
    boolean traced = report.trace != null || report.plot != null;
    Timed<ConeRun> first = solving.project(source, options, 1, traced);
    List<Round> trace = first.answer().rounds();
    if (solving.wasInterrupted()) {
      return Contestant.of(first, trace);
    }
    Timed<ConeRun> timed = solving.project(source, options, repeats, false);
    return Contestant.of(timed.answer().status() == Status.CANCELLED ? first : timed, trace);
  }

  private void write(
      Destinations destinations, String point, List<Contestant> contestants, Ranking ranking)
      throws IOException {
    if (report.output != null) {
      ranking.write(destinations.file(report.output));
    }
    if (report.trace != null) {
      Traces.ofComparison(destinations.file(report.trace), contestants);
    }
    if (report.plot != null) {
      destinations.writePlot(report.plot, Plots.comparison(point, contestants));
    }
  }
}
