package dev.bicone.cli.internal.program;

import dev.bicone.cli.internal.chart.Chart;
import dev.bicone.cli.internal.chart.ErrorCurves;
import dev.bicone.cli.internal.command.BackgroundTask;
import dev.bicone.cli.internal.command.Context;
import dev.bicone.cli.internal.command.Destinations;
import dev.bicone.cli.internal.command.ExitStatus;
import dev.bicone.cli.internal.command.SolvingSpan;
import dev.bicone.cli.internal.command.Subcommand;
import dev.bicone.cli.internal.command.Timed;
import dev.bicone.cli.internal.command.Traces;
import dev.bicone.cli.internal.console.Console;
import dev.bicone.cli.internal.console.Json;
import dev.bicone.cli.internal.options.EngineOptions;
import dev.bicone.cli.internal.options.LimitOptions;
import dev.bicone.cli.internal.options.PluginOptions;
import dev.bicone.cli.internal.options.ReportOptions;
import dev.bicone.cli.internal.options.SparkOption;
import dev.bicone.cli.internal.options.TableOptions;
import dev.bicone.cli.internal.shards.Shards;
import dev.bicone.engine.Bicone;
import dev.bicone.engine.internal.cluster.Cluster;
import dev.bicone.formats.Programs;
import dev.bicone.formats.ReadOptions;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpIterate;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.Solution;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code lp} and {@code nearest} share: they read a model, and report a {@link Solution}. */
abstract class ProgramCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description =
          "An MPS or CPLEX LP file, gzipped or not; - for standard input. Or a matrix, or a folder"
              + " of shards of one, whose row [a, b] means a.x <= b for a free x.")
  String model = "";

  @Option(names = "--relax", description = "Treat integer columns as continuous.")
  boolean relax;

  @Option(
      names = "--max-projections",
      paramLabel = "N",
      description = "Stop after so many cone projections.")
  @Nullable Integer maxProjections;

  @Option(names = "--all", description = "List every value that is not zero in the summary.")
  boolean all;

  @Mixin TableOptions table = new TableOptions();
  @Mixin ReportOptions report = new ReportOptions();
  @Mixin PluginOptions combination = new PluginOptions();
  @Mixin LimitOptions limits = new LimitOptions();
  @Mixin EngineOptions engine = new EngineOptions();
  @Mixin SparkOption spark = new SparkOption();

  /** Returns the file of the cost or the point, if one was given. */
  abstract @Nullable String vector();

  /** Returns the model as rows with their cost or point, or refuses to take it so. */
  abstract RowFiles asRows();

  /** Reads the files, and returns the command's question about them. */
  abstract BiFunction<Bicone, LpOptions, ProgramAnswer> read(Context context) throws IOException;

  LpOptions options() {
    LpOptions options = limits.forProgram();
    return maxProjections == null ? options : options.withMaxProjections(maxProjections);
  }

  @Override
  public int run(Context context) throws IOException {
    Console console = context.console();
    LpOptions options = options();
    int repeats = report.repeats(1);
    Destinations destinations = new Destinations(console, inputs());
    destinations.reserveMatrix(report.output);
    destinations.reserveTable(report.trace);
    destinations.reservePlot(report.plot);
    if (spark.master == null) {
      BackgroundTask<BiFunction<Bicone, LpOptions, ProgramAnswer>> reading =
          BackgroundTask.start(() -> read(context));
      try (Bicone bicone = engine.builder(console, combination.get()).build()) {
        BiFunction<Bicone, LpOptions, ProgramAnswer> question = reading.await(console);
        return solve(console, told -> question.apply(bicone, told), options, repeats, destinations);
      }
    }
    if (model.equals("-") || RowFiles.isModel(model)) {
      throw new IllegalArgumentException(
          "--spark takes a matrix of rows [a, b] or a folder of its shards, not "
              + (model.equals("-") ? "standard input" : "the model " + model));
    }
    RowFiles files = asRows();
    Shards shards = Shards.at(model, files.vector());
    ColumnVector values = ColumnVector.read(files.vector(), table, console);
    try (Cluster cluster = spark.connect(console, engine.builder(console, combination.get()))) {
      return solve(
          console, files.load(cluster, shards, values, console), options, repeats, destinations);
    }
  }

  private List<String> inputs() {
    String vector = vector();
    if (model.equals("-") && "-".equals(vector)) {
      throw new IllegalArgumentException("standard input can give only one of the two files");
    }
    return vector == null ? List.of(model) : List.of(model, vector);
  }

  private int solve(
      Console console,
      Function<LpOptions, ProgramAnswer> solver,
      LpOptions options,
      int repeats,
      Destinations destinations)
      throws IOException {
    boolean traced = report.trace != null || report.plot != null;
    Timed<ProgramRun> run;
    try (SolvingSpan solving = SolvingSpan.start(console, "solving")) {
      run = ProgramRun.fastest(solving, solver, options, repeats, traced);
      destinations.keepEarlierFilesIf(solving.wasInterrupted() && !run.answer().isProven());
    }
    SolutionReport answer = new SolutionReport(run.answer().answer(), run.seconds());
    if (report.json) {
      Json.print(console.out(), answer::write);
    } else {
      answer.print(console.out(), all);
    }
    write(destinations, answer, run.answer().iterates());
    return ExitStatus.of(answer.solution().status().isProven());
  }

  final LinearProgram readModel(Context context, ReadOptions reading) throws IOException {
    LinearProgram program = Programs.read(model, reading.withRelaxation(relax));
    context.expectData((double) program.entries() * (Double.BYTES + Integer.BYTES));
    return program;
  }

  private void write(Destinations destinations, SolutionReport answer, List<LpIterate> iterates)
      throws IOException {
    if (report.output != null) {
      destinations.file(report.output).write(answer.program(), answer.solution());
    }
    if (report.trace != null) {
      Traces.ofIterates(destinations.file(report.trace), answer.measure(), iterates);
    }
    if (report.plot != null) {
      String name = answer.program().name();
      destinations.writePlot(
          report.plot,
          chart(
              name.isEmpty() ? model : name,
              answer.listing() == null ? "projection" : "round",
              iterates));
    }
  }

  private static Chart chart(String model, String step, List<LpIterate> iterates) {
    double[] numbers = iterates.stream().mapToDouble(LpIterate::number).toArray();
    return Chart.logLog("Convergence on " + model, step, "relative error")
        .line("primal error", numbers, ErrorCurves.errors(iterates, LpIterate::primalError))
        .line("dual error", numbers, ErrorCurves.errors(iterates, LpIterate::dualError))
        .line("gap", numbers, ErrorCurves.errors(iterates, LpIterate::gap));
  }
}
