package dev.bicone.cli.internal.options;

import dev.bicone.cli.internal.command.Context;
import dev.bicone.cli.internal.console.Console;
import dev.bicone.cli.internal.shards.Shards;
import dev.bicone.formats.ConeProblem;
import dev.bicone.formats.Matrix;
import dev.bicone.formats.ReadOptions;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The two files of a cone problem, and how to read them, here or on an executor. */
public final class ConeFiles implements Serializable {
  private static final long serialVersionUID = 1L;

  public enum Orientation {
    COLUMNS,
    ROWS
  }

  enum Side {
    CONE,
    POINTS
  }

  enum Missing {
    REFUSE,
    SKIP
  }

  @Parameters(
      index = "0",
      paramLabel = "CONE",
      description =
          "The generators: a table, a workbook (FILE.xlsx:SHEET), or a Matrix Market, NumPy, MATLAB"
              + " (FILE.mat:NAME), Octave or JCAMP-DX file, gzipped or not; - for standard input. With"
              + " --resample, also a folder of spectra.")
  public String cone = "";

  @Parameters(
      index = "1",
      paramLabel = "POINTS",
      description =
          "The points, in any of those formats. A single one may be a row or a column. Each pixel of"
              + " an ENVI image, or of an array of lines x samples x bands, is a point.")
  public String points = "";

  @Option(
      names = "--vectors",
      paramLabel = "columns|rows",
      description = "Whether generators and points are columns (the default) or rows.")
  Orientation vectors = Orientation.COLUMNS;

  @Option(
      names = "--transpose",
      paramLabel = "cone|points",
      description = "That file alone lies the other way.")
  Side[] transposed = {};

  @Option(
      names = "--common-rows",
      description = "If only some row labels are in both files, go on with those.")
  boolean commonRows;

  @Option(
      names = "--resample",
      description = "Interpolate the generators at the numbers that label the points' rows.")
  public boolean resample;

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description = "In a folder of spectra, the column of values, by name or number (default: 2).")
  @Nullable String column;

  @Option(
      names = "--missing",
      paramLabel = "skip|refuse",
      description = "With skip, an empty cell, NA or NaN leaves that row out (default: refuse).")
  @Nullable Missing missing;

  @Option(
      names = "--no-data",
      paramLabel = "V",
      description = "This value, such as -9999, is missing, and is skipped.")
  @Nullable String noData;

  @Option(
      names = "--generators",
      paramLabel = "NAMES",
      description = "Use only these generators. Commas part names, and * stands for any text.")
  String[] generators = {};

  @Option(
      names = "--skip-generators",
      paramLabel = "NAMES",
      description = "Leave out these generators.")
  String[] skippedGenerators = {};

  @Option(names = "--points", paramLabel = "NAMES", description = "Project only these points.")
  String[] chosenPoints = {};

  @Option(names = "--skip-points", paramLabel = "NAMES", description = "Leave out these points.")
  String[] skippedPoints = {};

  @Mixin TableOptions table = new TableOptions();

  public List<String> names() {
    return List.of(cone, points);
  }

  /**
   * Refuses a file of weights or bounds that a folder would also give as a generator or a point.
   */
  public void requireApart(List<String> inputs) throws IOException {
    for (String input : inputs) {
      for (String folder : names()) {
        if (!names().contains(input) && Shards.holds(folder, input)) {
          throw new IllegalArgumentException(
              input
                  + ": move it out of "
                  + folder
                  + ", where it would be read as a spectrum or a shard");
        }
      }
    }
  }

  public boolean hasGeneratorsInRows() {
    return (vectors == Orientation.ROWS) != List.of(transposed).contains(Side.CONE);
  }

  private boolean hasPointsInRows() {
    return (vectors == Orientation.ROWS) != List.of(transposed).contains(Side.POINTS);
  }

  boolean skipsMissing() {
    return missing == Missing.SKIP || noData != null;
  }

  public ReadOptions options(Console console) {
    return options().withWarnings(console::warn);
  }

  public ReadOptions options() {
    ReadOptions options =
        table
            .get()
            .withVectorsInRows(hasGeneratorsInRows())
            .withPointsInRows(hasPointsInRows())
            .withCommonRows(commonRows)
            .withResampling(resample)
            .withMissingSkipped(skipsMissing())
            .withGenerators(List.of(generators), List.of(skippedGenerators))
            .withPoints(List.of(chosenPoints), List.of(skippedPoints));
    options = column == null ? options : options.withValueColumn(column);
    if (noData == null) {
      return options;
    }
    if (missing == Missing.REFUSE) {
      throw new IllegalArgumentException("--no-data and --missing refuse contradict each other");
    }
    Double marker = FitOptions.number(noData);
    if (marker == null) {
      throw new IllegalArgumentException(
          "--no-data must be a number, not '"
              + noData
              + "'; --missing skip takes NA and empty cells");
    }
    return options.withNoData(marker);
  }

  /** Reads the points alone, for a cone whose shards are read elsewhere. */
  public Matrix readPoints(Console console) throws IOException {
    if (generators.length + skippedGenerators.length > 0) {
      throw new IllegalArgumentException(
          "--generators and --skip-generators cannot choose among shards");
    }
    Matrix read = Matrix.read(points, options(console).withVectorsInRows(hasPointsInRows()));
    requirePoint(read);
    return read;
  }

  private void requirePoint(Matrix read) {
    if (read.size() == 0) {
      throw new IllegalArgumentException(points + ": there is no point to project");
    }
  }

  /** Reads both files into memory. */
  public ConeProblem read(Context context) throws IOException {
    return checked(ConeProblem.read(cone, points, options(context.console())), context);
  }

  /** Reads both files, but leaves an image on disk. */
  public ConeProblem open(Context context) throws IOException {
    return checked(ConeProblem.open(cone, points, options(context.console())), context);
  }

  private ConeProblem checked(ConeProblem problem, Context context) {
    if (problem.scene().isEmpty()) {
      requirePoint(problem.points());
    }
    // Sparse points are made dense. A sparse cone stays as it is, and is already held.
    Matrix read = problem.generators();
    double denseVectors = problem.points().size() + (read.isSparse() ? 0.0 : read.size());
    context.expectData(denseVectors * read.dimension() * Double.BYTES);
    return problem;
  }
}
