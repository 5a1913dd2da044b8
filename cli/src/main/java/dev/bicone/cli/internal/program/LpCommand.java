package dev.bicone.cli.internal.program;

import dev.bicone.cli.internal.command.Context;
import dev.bicone.engine.Bicone;
import dev.bicone.formats.FormatException;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpOptions;
import java.io.File;
import java.io.IOException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lp",
    description = {
      "Solves a linear program by projection, with a proof of the result.",
      "--output writes the solution with its names, as .csv, .tsv or .xlsx.%n"
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  bicone lp workshop.lp",
      "  bicone lp afiro.mps.gz --output solution.csv --time-limit 60",
      "  bicone lp dense.mps --max-projections 1 --step 1e5 --json",
      "  bicone lp rows.npy --cost cost.npy",
      "  bicone lp hdfs://host/shards --cost cost.npy --spark spark://master:7077"
    })
public final class LpCommand extends ProgramCommand {
  @Option(
      names = "--cost",
      paramLabel = "FILE",
      description = "The cost to minimise, where MODEL is a matrix of rows.")
  @Nullable String cost;

  @Option(
      names = "--step",
      paramLabel = "T",
      description = "Length of the first step along the cost (default: chosen from the model).")
  @Nullable Double step;

  @Option(
      names = "--no-vertex",
      description = "Accept a blend of optima, and skip the move to a vertex.")
  boolean noVertex;

  @Override
  LpOptions options() {
    LpOptions options = super.options().withVertex(!noVertex);
    return step == null ? options : options.withStep(step);
  }

  @Override
  @Nullable String vector() {
    return cost;
  }

  @Override
  RowFiles asRows() {
    if (cost == null) {
      throw lackOfCost();
    }
    if (RowFiles.isModel(model)) {
      throw new IllegalArgumentException(
          "--cost goes with a matrix of rows, but " + model + " is a model with a cost of its own");
    }
    return new RowFiles(model, cost, false, table);
  }

  @Override
  BiFunction<Bicone, LpOptions, ProgramAnswer> read(Context context) throws IOException {
    if (cost != null || RowFiles.isMatrix(model)) {
      return asRows().read(context);
    }
    try {
      LinearProgram program = readModel(context, table.forModel(context.console()));
      return (bicone, options) -> new ProgramAnswer(program, bicone.solve(program, options), null);
    } catch (FormatException noModel) {
      if (RowFiles.isTable(model) && new File(model).isFile()) {
        throw lackOfCost();
      }
      throw noModel;
    }
  }

  private IllegalArgumentException lackOfCost() {
    return new IllegalArgumentException(model + ": a program given as rows needs --cost FILE");
  }
}
