package dev.bicone.cli.internal.generate;

import dev.bicone.cli.internal.command.Context;
import dev.bicone.cli.internal.command.Destinations;
import dev.bicone.cli.internal.command.ExitStatus;
import dev.bicone.cli.internal.command.Subcommand;
import dev.bicone.cli.internal.console.Console;
import dev.bicone.cli.internal.console.Json;
import dev.bicone.cli.internal.console.Phrases;
import dev.bicone.cli.internal.console.Progress;
import dev.bicone.cli.internal.console.TextTable;
import dev.bicone.formats.Matrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = {
      "Writes the paper's random box cone and point.",
      "Generators are uniform in [-L, L] in every row but the last, which is in [H, H + D]. A point"
          + " is drawn likewise, with 0 last.%n"
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  bicone generate cone.csv point.csv",
      "  bicone generate cone.npy point.npy -n 350 -m 1280 --height 0.01 --seed 7",
      "  bicone generate shards point.npy -n 100 -m 2000000 --shards 16"
    })
public final class GenerateCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "CONE",
      description = "The file for the generators: .csv, .tsv, .xlsx, .npy or .mtx.")
  Path coneFile = Path.of("");

  @Parameters(index = "1", paramLabel = "POINTS", description = "The file for the points.")
  Path pointFile = Path.of("");

  @Option(
      names = {"-n", "--rows"},
      paramLabel = "N",
      description = "Entries in each generator (default: ${DEFAULT-VALUE}).")
  int rows = 28;

  @Option(
      names = {"-m", "--generators"},
      paramLabel = "M",
      description = "Generators (default: ${DEFAULT-VALUE}).")
  int generators = 58;

  @Option(names = "--points", paramLabel = "K", description = "Points (default: 1).")
  int points = 1;

  @Option(
      names = "--half-width",
      paramLabel = "L",
      description = "Half the box's width (default: 1).")
  double halfWidth = 1;

  @Option(
      names = "--height",
      paramLabel = "H",
      description = "The height of the box's floor: 1 (the default) is sharp, 0.01 is flat.")
  double height = 1;

  @Option(names = "--thickness", paramLabel = "D", description = "From floor to lid (default: H).")
  @Nullable Double thickness;

  @Option(names = "--seed", paramLabel = "N", description = "Decides every value (default: 0).")
  long seed;

  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Make CONE a new folder of N .npy files, for project --spark.")
  @Nullable Integer shards;

  @Option(names = "--json", description = "Print one JSON object, and nothing else.")
  boolean json;

  @Override
  public int run(Context context) throws IOException {
    if (points < 1) {
      throw new IllegalArgumentException("--points must be at least 1, not " + points);
    }
    BoxCone box =
        new BoxCone(
            rows, generators, halfWidth, height, thickness == null ? height : thickness, seed);
    Console console = context.console();
    ShardFolder folder = shards == null ? null : new ShardFolder(coneFile, box, shards);
    Destinations destinations = new Destinations(console, List.of());
    destinations.reserveMatrix(folder == null ? coneFile : null);
    destinations.reserveMatrix(pointFile);
    double held = folder == null ? generators : folder.largest();
    context.expectData((held + points) * rows * Double.BYTES);
    try (Progress progress = Progress.start(console, "writing")) {
      double[][] vectors = new double[points][];
      Arrays.setAll(vectors, box::point);
      if (folder == null) {
        destinations.file(coneFile).write(Matrix.of(box.cone()));
      } else {
        folder.write(progress);
      }
      destinations.file(pointFile).write(Matrix.of(rows, vectors));
    }
    if (json) {
      Json.print(console.out(), out -> describe(out, box));
    } else {
      new TextTable("ll")
          .row(
              coneFile + ":",
              Phrases.count(generators, "generator") + " of " + Phrases.count(rows, "row"))
          .row(pointFile + ":", Phrases.count(points, "point"))
          .print(console.out(), "");
    }
    return ExitStatus.SUCCESS;
  }

  private void describe(Json out, BoxCone box) throws IOException {
    out.put("coneFile", coneFile.toString());
    out.put("pointsFile", pointFile.toString());
    out.put("rows", box.dimension());
    out.put("generators", box.size());
    if (shards != null) {
      out.put("shards", shards.intValue());
    }
    out.put("points", points);
    out.put("halfWidth", box.halfWidth());
    out.put("height", box.height());
    out.put("thickness", box.thickness());
    out.put("seed", box.seed());
  }
}
