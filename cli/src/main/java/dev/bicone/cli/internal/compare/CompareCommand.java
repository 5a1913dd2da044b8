package dev.bicone.cli.internal.compare;

import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.api.Round;
import dev.bicone.cli.internal.chart.Chart;
import dev.bicone.cli.internal.chart.ErrorCurves;
import dev.bicone.cli.internal.command.BackgroundTask;
import dev.bicone.cli.internal.command.Context;
import dev.bicone.cli.internal.command.Destinations;
import dev.bicone.cli.internal.command.ExitStatus;
import dev.bicone.cli.internal.command.PluginIds;
import dev.bicone.cli.internal.command.SolvingSpan;
import dev.bicone.cli.internal.command.Subcommand;
import dev.bicone.cli.internal.command.Traces;
import dev.bicone.cli.internal.console.Console;
import dev.bicone.cli.internal.console.Json;
import dev.bicone.cli.internal.options.ConeFiles;
import dev.bicone.cli.internal.options.EngineOptions;
import dev.bicone.cli.internal.options.FitOptions;
import dev.bicone.cli.internal.options.LimitOptions;
import dev.bicone.cli.internal.options.ReportOptions;
import dev.bicone.cli.internal.project.Names;
import dev.bicone.formats.ConeProblem;
import dev.bicone.formats.OutputFile;
import dev.bicone.formats.RowWriter;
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
public final class CompareCommand implements Subcommand {
  private static final int DEFAULT_REPEATS = 3;

  /** The compiler takes about this long to settle, and until then the timings say little. */
  private static final Duration LEAST_TIME = Duration.ofSeconds(2);

  @Mixin ConeFiles files = new ConeFiles();
  @Mixin FitOptions fit = new FitOptions();
  @Mixin ComparedPlugins plugins = new ComparedPlugins();
  @Mixin ReportOptions report = new ReportOptions();
  @Mixin LimitOptions limits = new LimitOptions();
  @Mixin EngineOptions engine = new EngineOptions();

  @Override
  public int run(Context context) throws IOException {
    Console console = context.console();
    Options options = limits.forCone();
    int repeats = report.repeats(DEFAULT_REPEATS);
    List<String> inputs = fit.checkedInputs(files);
    files.requireApart(inputs);
    Destinations destinations = new Destinations(console, inputs);
    destinations.reserveTable(report.output);
    destinations.reserveTable(report.trace);
    destinations.reservePlot(report.plot);
    List<PluginIds> combinations = plugins.combinations(console, engine);
    ConeProblem problem = BackgroundTask.start(() -> files.read(context)).await(console);

    Fit asked = fit.read(files, problem);
    List<ComparedRun> runs;
    boolean interrupted;
    try (SolvingSpan solving = SolvingSpan.start(console, "comparing")) {
      TimingLaps timing =
          new TimingLaps(
              solving, problem, asked, options, chosen -> engine.builder(console, chosen).build());
      timing.warmUp(combinations, report.trace != null || report.plot != null);
      timing.time(repeats, report.repeat == null ? LEAST_TIME : Duration.ZERO);
      runs = timing.runs();
      interrupted = solving.wasInterrupted();
    }

    Ranking ranking = Ranking.of(runs);
    if (report.json) {
      Json.print(console.out(), ranking::writeJson);
    } else {
      ranking.print(console.out());
      console.out().println(problem.description());
    }
    destinations.keepEarlierFilesIf(interrupted);
    write(destinations, Names.ofPoints(problem.points()).get(0), runs, ranking);
    return ExitStatus.of(ranking.isProven() && !interrupted);
  }

  private void write(
      Destinations destinations, String point, List<ComparedRun> runs, Ranking ranking)
      throws IOException {
    if (report.output != null) {
      ranking.write(destinations.file(report.output));
    }
    if (report.trace != null) {
      writeTrace(destinations.file(report.trace), runs);
    }
    if (report.plot != null) {
      destinations.writePlot(report.plot, chart(point, runs));
    }
  }

  /** Draws how each combination converged on the first point. */
  private static Chart chart(String point, List<ComparedRun> runs) {
    Chart chart = Chart.logLog("Convergence on " + point, "round", "violation");
    for (ComparedRun run : runs) {
      ErrorCurves.addRounds(
          chart, run.combination().name(), ErrorCurves.ofPoint(run.trace(), 0), Round::violation);
    }
    return chart;
  }

  private static void writeTrace(OutputFile file, List<ComparedRun> runs) throws IOException {
    try (RowWriter rows =
        Traces.open(file, "kernel,strategy,partitioner," + Traces.ROUND_COLUMNS)) {
      for (ComparedRun run : runs) {
        Traces.write(rows, run.ids(""), run.trace());
      }
      rows.commit();
    }
  }
}
