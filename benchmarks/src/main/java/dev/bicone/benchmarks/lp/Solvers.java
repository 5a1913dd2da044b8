package dev.bicone.benchmarks.lp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bicone.api.Status;
import dev.bicone.engine.Bicone;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.LpSolution;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** Times each solver without its reading. Each answer is empty unless it found an optimum. */
final class Solvers {
  /** The Java solvers repeat for this long, so that their fastest run is a compiled one. */
  private static final double REPEAT_SECONDS = 2;

  private final Bicone bicone;
  private final int cap;

  Solvers(Bicone bicone, int cap) {
    this.bicone = bicone;
    this.cap = cap;
  }

  Optional<Result> bicone(LinearProgram program) {
    LpOptions options = LpOptions.defaults().withTimeLimit(Duration.ofSeconds(cap));
    return fastest(
        () -> {
          LpSolution solution = bicone.solve(program, options);
          return solution.status() == Status.OPTIMAL
              ? OptionalDouble.of(solution.objective())
              : OptionalDouble.empty();
        },
        () -> {});
  }

  Optional<Result> ojAlgo(LinearProgram program) {
    ExpressionsBasedModel[] fresh = new ExpressionsBasedModel[1];
    return fastest(
        () -> {
          Optimisation.Result result =
              program.isMaximized() ? fresh[0].maximise() : fresh[0].minimise();
          return result.getState().isOptimal()
              ? OptionalDouble.of(result.getValue() + program.constant())
              : OptionalDouble.empty();
        },
        () -> fresh[0] = model(program));
  }

  Optional<Result> highs(Path model) throws IOException, InterruptedException {
    String output = run("python3", "lp/highs.py", model.toString(), String.valueOf(cap)).text();
    Optional<Double> seconds = find(output, "seconds (\\S+)");
    return find(output, "objective (\\S+)").map(value -> new Result(seconds.orElseThrow(), value));
  }

  Optional<Result> clp(Path model) throws IOException, InterruptedException {
    String output = run("clp", model.toString(), "-seconds", String.valueOf(cap), "-solve").text();
    Optional<Double> seconds = find(output, "iterations time ([\\d.]+)");
    return find(output, "Optimal objective (\\S+)")
        .map(value -> new Result(seconds.orElseThrow(), value));
  }

  /** GLPK reports tenths of a second, so a run that only reads is subtracted from a whole one. */
  Optional<Result> glpk(Path model) throws IOException, InterruptedException {
    String format =
        run("glpsol", "--mps", model.toString(), "--check").succeeded() ? "--mps" : "--freemps";
    double reading = run("glpsol", format, model.toString(), "--check").seconds();
    Output whole = run("glpsol", format, model.toString(), "--tmlim", String.valueOf(cap));
    return find(whole.text(), "obj =\\s*(\\S+).*\\n(?:[^*\\n].*\\n)*?OPTIMAL LP")
        .map(value -> new Result(Math.max(0, whole.seconds() - reading), value));
  }

  private static Optional<Result> fastest(Supplier<OptionalDouble> solve, Runnable prepare) {
    Result best = new Result(Double.POSITIVE_INFINITY, 0);
    double spent = 0;
    while (spent < REPEAT_SECONDS) {
      prepare.run();
      long start = System.nanoTime();
      OptionalDouble objective = solve.get();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (objective.isEmpty()) {
        return Optional.empty();
      }
      best = seconds < best.seconds() ? new Result(seconds, objective.getAsDouble()) : best;
      spent += seconds;
    }
    return Optional.of(best);
  }

  private ExpressionsBasedModel model(LinearProgram program) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.time_abort = 1000L * cap;
    for (int j = 0; j < program.columns(); j++) {
      bound(
          model.addVariable().weight(program.cost(j)),
          program.columnLower(j),
          program.columnUpper(j));
    }
    for (int i = 0; i < program.rows(); i++) {
      Expression row = model.addExpression();
      program.forEachEntry(i, (j, value) -> row.set(j, value));
      bound(row, program.rowLower(i), program.rowUpper(i));
    }
    return model;
  }

  private static void bound(ModelEntity<?> entity, double lower, double upper) {
    entity.lower(Double.isFinite(lower) ? lower : null);
    entity.upper(Double.isFinite(upper) ? upper : null);
  }

  private static Output run(String... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    boolean succeeded = process.waitFor() == 0;
    return new Output(text, succeeded, (System.nanoTime() - start) / 1e9);
  }

  /** Returns the number in a pattern's last match. */
  private static Optional<Double> find(String text, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    return matcher
        .results()
        .reduce((earlier, later) -> later)
        .map(match -> Double.valueOf(match.group(1)));
  }

  record Result(double seconds, double objective) {}

  private record Output(String text, boolean succeeded, double seconds) {}
}
