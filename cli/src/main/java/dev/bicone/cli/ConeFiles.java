package dev.bicone.cli;

import dev.bicone.formats.ConeProblem;
import dev.bicone.formats.Matrix;
import dev.bicone.formats.ReadOptions;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The two files of a cone problem, and how to read them. */
final class ConeFiles {
  enum Vectors {
    COLUMNS,
    ROWS
  }

  @Parameters(
      index = "0",
      paramLabel = "CONE",
      description =
          "The generators: a table, or a Matrix Market, NumPy, MATLAB (FILE.mat:NAME) or Octave"
              + " file, gzipped or not; - for standard input.")
  String cone = "";

  @Parameters(
      index = "1",
      paramLabel = "POINTS",
      description = "The points, in any of those formats. A single one may be a row or a column.")
  String points = "";

  @Option(
      names = "--vectors",
      paramLabel = "columns|rows",
      description = "Whether generators and points are columns (the default) or rows.")
  Vectors vectors = Vectors.COLUMNS;

  @Option(
      names = "--common-rows",
      description = "If only some row labels are in both files, go on with those.")
  boolean commonRows;

  @Mixin TableOptions table = new TableOptions();

  List<String> names() {
    return List.of(cone, points);
  }

  ReadOptions options(Console console) {
    return table.get(console).withVectorsInRows(vectors == Vectors.ROWS).withCommonRows(commonRows);
  }

  ConeProblem read(Context context) throws IOException {
    ConeProblem problem = ConeProblem.read(cone, points, options(context.console()));
    if (problem.points().size() == 0) {
      throw new IllegalArgumentException(points + ": there is no point to project");
    }
    // Sparse points are made dense. A sparse cone stays as it is, and is already held.
    Matrix generators = problem.generators();
    double denseVectors =
        problem.points().size() + (generators.isSparse() ? 0.0 : generators.size());
    context.expectData(denseVectors * generators.dimension() * Double.BYTES);
    return problem;
  }
}
