package dev.bicone.cli.internal.program;

import dev.bicone.cli.internal.command.Context;
import dev.bicone.engine.Bicone;
import dev.bicone.formats.FormatException;
import dev.bicone.formats.Programs;
import dev.bicone.formats.internal.probe.ModelProbe;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpOptions;
import java.io.File;
import java.io.IOException;
import java.util.function.BiFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "nearest",
    description = {
      "Finds the point of a model's feasible set that is nearest to a given one.",
      "The objective is ignored. --output writes the point and its multipliers as a table.%n"
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  bicone nearest workshop.lp plan.csv",
      "  bicone nearest model.mps point.npy --output nearest.csv",
      "  bicone nearest rows.npy point.npy"
    })
public final class NearestCommand extends ProgramCommand {
  @Parameters(
      index = "1",
      paramLabel = "POINT",
      description = "A value for each column: in the model's order, or labelled with their names.")
  String point = "";

  @Override
  String vector() {
    return point;
  }

  @Override
  RowFiles asRows() {
    return new RowFiles(model, point, true, table);
  }

  @Override
  BiFunction<Bicone, LpOptions, ProgramAnswer> read(Context context) throws IOException {
    if (RowFiles.isMatrix(model)) {
      return asRows().read(context);
    }
    LinearProgram program;
    try {
      program = readModel(context, table.forModelBesideTable(model, context.console()));
    } catch (FormatException noModel) {
      if (!mayBeRows()) {
        throw noModel;
      }
      return asRows().read(context);
    }
    double[] target = Programs.readPoint(point, program, table.get(context.console()));
    return (bicone, options) ->
        new ProgramAnswer(program, bicone.nearest(program, target, options), null);
  }

  /** A model with a fault must not pass for a table, and a pipe cannot be read twice. */
  private boolean mayBeRows() {
    return new File(model).isFile()
        && !RowFiles.isModel(model)
        && (RowFiles.isTable(model) || !ModelProbe.beginsAsModel(model));
  }
}
