package dev.bicone.formats.internal.problem;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.io.Source;
import dev.bicone.formats.internal.matching.AxisDetector;
import dev.bicone.formats.internal.matching.LabelLookup;
import dev.bicone.formats.internal.matching.Operand;
import dev.bicone.formats.internal.matching.ScaleColumns;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.MissingValues;
import dev.bicone.formats.internal.matrix.VectorArrays;
import dev.bicone.formats.internal.text.Decimals;
import java.util.Arrays;
import java.util.List;

/** Reads the files that go with a problem: a value for each generator, column or row. */
public final class SideFiles {
  private SideFiles() {}

  /** Returns a bound for each generator, which may be infinite. */
  public static double[] bounds(Source source, MatchedProblem problem) throws BadFileException {
    LabelledMatrix cone = problem.cone().matrix();
    Operand file = read(source, problem.settings(), cone.inRows(), cone.size());
    if (file.matrix().size() == 2 && file.matrix().labels().isEmpty() && !cone.names().isEmpty()) {
      AxisDetector.force(file);
    }
    LabelledMatrix matrix = file.matrix();
    if (matrix.size() != 1
        || ((matrix.labels().isEmpty() || cone.names().isEmpty())
            && matrix.dimension() != cone.size())) {
      throw file.error(
          "expected a bound for each of the "
              + cone.size()
              + " generators, but found "
              + matrix.shape(" x ")
              + " numbers");
    }
    if (!matrix.labels().isEmpty() && !cone.names().isEmpty()) {
      file.keepRows(
          locate(
              problem.cone().file(),
              cone.names(),
              file,
              matrix.rows(),
              "generator",
              problem.settings()));
    }
    double[] bounds = file.matrix().entries().toArrays()[0];
    for (int j = 0; j < bounds.length; j++) {
      if (Double.isNaN(bounds[j])) {
        throw file.error(place(matrix, file, 0, j) + " is missing; write inf or -inf for no bound");
      }
    }
    return bounds;
  }

  /** Returns one vector of weights for the problem's rows, or one for each point. */
  public static double[][] weights(Source source, MatchedProblem problem) throws BadFileException {
    Operand points = problem.points();
    Operand file = read(source, problem.settings(), points.matrix().inRows(), points.rowsRead());
    Operand labelled = points.matrix().labels().isEmpty() ? problem.cone() : points;
    ScaleColumns.findAxis(file, problem.settings());
    AxisDetector.follow(file, labelled, problem.settings());
    LabelledMatrix read = file.matrix();
    if (!read.labels().isEmpty() && !labelled.matrix().labels().isEmpty()) {
      file.keepRows(
          locate(
              labelled.file(),
              labelled.matrix().labels(),
              file,
              read.rows(),
              "row",
              problem.settings()));
    } else if (read.dimension() == points.rowsRead()) {
      file.keepRows(points.origins());
    } else {
      throw file.error(
          "it has "
              + read.dimension()
              + " "
              + file.entries()
              + " of weights, but "
              + points.file()
              + " has "
              + points.rowsRead());
    }
    double[][] weights = file.matrix().entries().toArrays();
    for (int k = 0; k < weights.length; k++) {
      for (int i = 0; i < weights[k].length; i++) {
        if (Double.isNaN(weights[k][i]) && problem.settings().skipsMissing) {
          weights[k][i] = 0;
        } else if (!(weights[k][i] >= 0 && Double.isFinite(weights[k][i]))) {
          throw file.error(
              place(read, file, k, i)
                  + (weights[k][i] < 0
                      ? " is "
                          + Decimals.format(weights[k][i])
                          + ", but a weight cannot be negative"
                      : MissingValues.complaint(weights[k][i])));
        }
      }
    }
    return weights.length == 1 ? weights : forEachPoint(weights, file, problem);
  }

  private static double[][] forEachPoint(double[][] weights, Operand file, MatchedProblem problem)
      throws BadFileException {
    LabelledMatrix points = problem.points().matrix();
    List<String> names = file.matrix().names();
    if (problem.image() != null) {
      throw file.error("an image takes one weight for each band, but this has " + weights.length);
    } else if (!names.isEmpty() && !points.names().isEmpty()) {
      int[] found =
          locate(
              problem.points().file(),
              points.names(),
              file,
              file.matrix().vectors(),
              "point",
              problem.settings());
      double[][] ordered = new double[found.length][];
      Arrays.setAll(ordered, k -> weights[found[k]]);
      return ordered;
    } else if (weights.length != points.size()) {
      throw file.error(
          "it has weights for "
              + weights.length
              + " points, but there "
              + (points.size() == 1 ? "is 1" : "are " + points.size())
              + "; give one vector for all, or one for each");
    }
    return weights;
  }

  /** Returns one point with an entry for each of a program's columns. */
  public static double[] point(Source source, List<String> columns, ReadSettings settings)
      throws BadFileException {
    ReadSettings complete = settings.copy();
    complete.skipsMissing = false;
    Operand file = new Operand(source.name(), ContentReader.readAlone(source, complete));
    LabelledMatrix read = file.matrix();
    file.turnIfSingle(columns.size());
    if (file.matrix().size() != 1 || file.matrix().dimension() != columns.size()) {
      throw file.error(
          "expected one point with the model's "
              + columns.size()
              + " columns, but found "
              + MatchedProblem.counted(read.size(), "vector")
              + " of "
              + read.dimension()
              + " entries");
    }
    if (!file.matrix().labels().isEmpty()) {
      file.keepRows(
          locate("the model", columns, file, file.matrix().rows(), "model's column", settings));
    }
    return file.matrix().entries().toArrays()[0];
  }

  /** What is said of the layout of the two main files is not said of these. */
  private static Operand read(Source source, ReadSettings given, boolean inRows, int dimension)
      throws BadFileException {
    ReadSettings settings = given.copy();
    settings.keepsGaps = true;
    settings.vectorsInRows = inRows;
    settings.header = false;
    settings.rowLabels = false;
    Operand file = new Operand(source.name(), new ContentReader().readMatrix(source, settings));
    file.turnIfSingle(dimension);
    return file;
  }

  private static String place(LabelledMatrix read, Operand file, int vector, int entry) {
    return read.place(vector, file.origins()[entry]);
  }

  private static int[] locate(
      String wantedFile,
      List<String> wanted,
      Operand file,
      LabelSet labels,
      String noun,
      ReadSettings settings)
      throws BadFileException {
    List<String> offered = labels.values();
    if (wanted.equals(offered)) {
      return VectorArrays.range(0, wanted.size());
    }
    LabelLookup best = new LabelLookup(wanted, offered, settings.ignoresCase);
    for (LabelSet other : labels.others()) {
      LabelLookup lookup = new LabelLookup(wanted, other.values(), settings.ignoresCase);
      best = lookup.count() > best.count() ? lookup : best;
    }
    int[] found = best.requireNoRepeats(wantedFile, file.file()).found();
    for (int j = 0; j < found.length; j++) {
      if (found[j] < 0) {
        throw file.error(
            "no label is the "
                + noun
                + " "
                + Quoting.quote(wanted.get(j))
                + "; its first is "
                + Quoting.quote(offered.get(0)));
      }
    }
    return found;
  }
}
