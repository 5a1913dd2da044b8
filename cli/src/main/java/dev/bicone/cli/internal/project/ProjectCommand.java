package dev.bicone.cli.internal.project;

import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.cli.internal.command.BackgroundTask;
import dev.bicone.cli.internal.command.Context;
import dev.bicone.cli.internal.command.Destinations;
import dev.bicone.cli.internal.command.ExitStatus;
import dev.bicone.cli.internal.command.SolvingSpan;
import dev.bicone.cli.internal.command.Subcommand;
import dev.bicone.cli.internal.command.Timed;
import dev.bicone.cli.internal.console.Console;
import dev.bicone.cli.internal.console.Json;
import dev.bicone.cli.internal.console.Phrases;
import dev.bicone.cli.internal.options.ConeFiles;
import dev.bicone.cli.internal.options.EngineOptions;
import dev.bicone.cli.internal.options.FitOptions;
import dev.bicone.cli.internal.options.LimitOptions;
import dev.bicone.cli.internal.options.PluginOptions;
import dev.bicone.cli.internal.options.ReportOptions;
import dev.bicone.cli.internal.options.SparkOption;
import dev.bicone.cli.internal.shards.Shards;
import dev.bicone.engine.Bicone;
import dev.bicone.engine.internal.cluster.Cluster;
import dev.bicone.formats.ConeProblem;
import dev.bicone.formats.Matrix;
import dev.bicone.formats.Scene;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "project",
    description = {
      "Projects each point onto a cone: finds the nearest non-negative mix of generators.",
      "--output writes the coefficients, as .csv, .tsv, .xlsx, .npy or .mtx; an image's also as ENVI.%n"
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  bicone project dyes.csv mixtures.csv",
      "  bicone project dyes.csv mixtures.csv --output amounts.csv --residuals left-over.csv",
      "  bicone project dyes.csv mixtures.csv --plot-point 'lime soda' --plot fit.svg",
      "  bicone project cells.xlsx samples.tsv --sum 1 --missing skip --common-rows",
      "  bicone project references/ spectra.csv --resample --plot bars.png --plot-kind bars",
      "  bicone project minerals.csv scene.hdr --sum 1 --output maps.hdr --plot maps.png",
      "  bicone project cone.npy point.npy --strategy alternating --no-finish --plot rounds.png",
      "  bicone project library.mat:G spectra.mtx.gz --kernel ojalgo --json",
      "  bicone project shards/ points.npy --spark spark://master:7077"
    })
public final class ProjectCommand implements Subcommand {
  @Mixin ConeFiles files = new ConeFiles();
  @Mixin FitOptions fit = new FitOptions();
  @Mixin ReportOptions report = new ReportOptions();
  @Mixin ProjectionFiles outputs = new ProjectionFiles(report);

  @Option(names = "--all", description = "List every point and generator in the summary.")
  boolean all;

  @Mixin PluginOptions combination = new PluginOptions();
  @Mixin LimitOptions limits = new LimitOptions();
  @Mixin EngineOptions engine = new EngineOptions();
  @Mixin SparkOption spark = new SparkOption();

  @Override
  public int run(Context context) throws IOException {
    Console console = context.console();
    Options options = limits.forCone();
    int repeats = report.repeats(1);
    List<String> inputs = fit.checkedInputs(files);
    files.requireApart(inputs);
    Destinations destinations = new Destinations(console, inputs);
    outputs.reserve(destinations);
    boolean sharded = spark.master != null && !files.resample && Shards.areAt(files.cone);
    if (spark.master != null) {
      refuseOnSpark(fit.unsupportedOnSpark(files, sharded));
    }
    if (sharded) {
      Shards shards = Shards.at(files.cone, files.points);
      Matrix points = files.readPoints(console);
      try (Cluster cluster = connect(console)) {
        ProjectionSource source = ShardSource.load(cluster, shards, points, files, fit, console);
        return project(console, source, options, repeats, destinations);
      }
    }
    if (spark.master != null) {
      ConeProblem problem = BackgroundTask.start(() -> files.open(context)).await(console);
      if (problem.scene().isPresent()) {
        problem.scene().get().close();
        refuseOnSpark(List.of("an image"));
      }
      Fit asked = fit.read(files, problem);
      try (Cluster cluster = connect(console)) {
        ProjectionSource source = LocalSource.on(cluster, problem, asked);
        return project(console, source, options, repeats, destinations);
      }
    }
    BackgroundTask<ConeProblem> reading = BackgroundTask.start(() -> files.open(context));
    try (Bicone bicone = engine.builder(console, combination.get()).build()) {
      ConeProblem problem = reading.await(console);
      if (problem.scene().isPresent()) {
        try (Scene unused = problem.scene().get();
            SceneSolver solver =
                new SceneSolver(
                    bicone, problem, fit.read(files, problem), options, engine.threads())) {
          return new SceneRun(console, problem, solver, outputs, destinations).run(all);
        }
      }
      ProjectionSource source = new LocalSource(problem, bicone, fit.read(files, problem));
      return project(console, source, options, repeats, destinations);
    }
  }

  private static void refuseOnSpark(List<String> unsupported) {
    if (!unsupported.isEmpty()) {
      throw new IllegalArgumentException(
          "--spark cannot be used with " + String.join(", ", unsupported));
    }
  }

  private Cluster connect(Console console) throws IOException {
    return spark.connect(console, engine.builder(console, combination.get()));
  }

  private int project(
      Console console,
      ProjectionSource source,
      Options options,
      int repeats,
      Destinations destinations)
      throws IOException {
    outputs.check(source, destinations);
    boolean traced = outputs.needRounds(combination.get());
    Timed<ConeRun> run;
    try (SolvingSpan solving = SolvingSpan.start(console, "projecting")) {
      run = ConeRun.fastest(solving, source, options, repeats, traced);
      destinations.keepEarlierFilesIf(solving.wasInterrupted() && !run.answer().isProven());
    }
    warnOfFewRows(console, source, run.answer().results());
    if (report.json) {
      Json.print(console.out(), json -> ProjectionJson.write(json, source, run));
    } else {
      new ProjectionSummary(console.out(), source, all).print(run, options.tolerance());
    }
    outputs.write(destinations, source, combination.get(), run.answer());
    return ExitStatus.of(run.answer().isProven());
  }

  /** The reader warns of rows that every point loses. A wide library is meant to have few. */
  private static void warnOfFewRows(
      Console console, ProjectionSource source, List<Projection> results) {
    int generators = source.generatorNames().count();
    int spareRows = source.rowNames().count() - generators;
    int count = 0;
    int first = 0;
    for (int k = 0; k < results.size() && spareRows >= 0; k++) {
      Projection result = results.get(k);
      if (result.status() != Status.NO_DATA && result.rowsLeftOut() > spareRows) {
        first = count == 0 ? k : first;
        count++;
      }
    }
    if (count > 0) {
      console.warn(
          "too few rows are left to tell "
              + generators
              + " generators apart in "
              + Phrases.shortened(source.pointNames().get(first), CoefficientTable.LONGEST_LABEL)
              + (count == 1 ? "" : " and " + Phrases.count(count - 1, "other point")));
    }
  }
}
