package dev.bicone.cli;

import dev.bicone.api.Options;
import dev.bicone.formats.ConeProblem;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compare",
    description = {
      "Runs several combinations of plug-ins on one problem, and ranks them by time.",
      "They take turns: once untimed, and then --repeat times (default: 3, or more if they are"
          + " quick). --output writes the table, and --plot their convergence on the first point.%n"
    },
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

  /** The compiler takes about this long to settle, and until then the timings say little. */
  private static final Duration LEAST_TIME = Duration.ofSeconds(2);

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

    List<Contestant> contestants;
    boolean interrupted;
    try (Solving solving = Solving.start(console, "comparing")) {
      Race race =
          new Race(solving, problem, options, chosen -> engine.builder(console, chosen).build());
      race.warmUp(combinations, report.trace != null || report.plot != null);
      race.time(repeats, report.repeat == null ? LEAST_TIME : Duration.ZERO);
      contestants = race.contestants();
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
