package dev.bicone.formats.internal.matching;

import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.TableDoubts;
import dev.bicone.formats.internal.text.HeadingWords;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the numbers of a table that are labels, such as a column of wavelengths or a header of
 * sample numbers. What the two files settle is taken as labels. What they only hint at stays data,
 * with a warning, and so does everything in two plain tables of numbers.
 */
public final class AxisDetector {
  /** Fewer equal entries than this may well be chance, or a worked example. */
  private static final int SHORTEST_AXIS = 3;

  /** So many equal steps, or rising values that two files share, are no chance. */
  static final int TELLING_LENGTH = 8;

  private AxisDetector() {}

  public static void settle(Operand cone, Operand points, ReadSettings settings) {
    adoptCommentHeader(cone, points);
    adoptCommentHeader(points, cone);
    findNames(cone, points, settings);
    findNames(points, cone, settings);
    ScaleColumns.findAxis(cone, settings);
    ScaleColumns.findAxis(points, settings);
    NumericAxis first = candidate(cone, settings);
    NumericAxis second = candidate(points, settings);
    boolean shared = first != null && second != null && isShared(cone, first, points, second);
    if (first != null && (shared || isNamedScale(cone, first))) {
      cone.takeFirstVectorAsLabels();
    }
    if (second != null && (shared || isNamedScale(points, second))) {
      points.takeFirstVectorAsLabels();
    }
    follow(cone, points, settings);
    follow(points, cone, settings);
    if (!warnOfSharedColumn(cone, points, settings)) {
      warnBeside(cone, points, settings);
      warnBeside(points, cone, settings);
    }
  }

  /** Takes the first vector as the axis that resampling needs, unless the labels are one. */
  public static void force(Operand file) {
    if (canGiveLabels(file.matrix()) && NumericAxis.of(file.matrix().rows()) == null) {
      file.takeFirstVectorAsLabels();
    }
  }

  private static boolean canGiveLabels(LabelledMatrix matrix) {
    TableDoubts doubts = matrix.doubts();
    boolean onlyRemarks = doubts != null && doubts.numbersComeFirst() && !matrix.inRows();
    return (matrix.labels().isEmpty() || onlyRemarks)
        && matrix.size() > 1
        && matrix.dimension() > 0
        && !matrix.isSparse();
  }

  /** Returns a table's first vector, if it could be labels. */
  private static @Nullable NumericAxis candidate(Operand file, ReadSettings settings) {
    LabelledMatrix matrix = file.matrix();
    return matrix.doubts() != null
            && canGiveLabels(matrix)
            && matrix.dimension() > 1
            && detects(file, settings)
        ? new NumericAxis(matrix.entries().values(0), "")
        : null;
  }

  private static boolean detects(Operand file, ReadSettings settings) {
    return file.matrix().inRows() ? settings.detectsHeader : settings.detectsRowLabels;
  }

  private static boolean isNamedScale(Operand file, NumericAxis axis) {
    String name = file.name(0);
    // A row that is called "pixel" may be one.
    return HeadingWords.namesScale(name)
        && axis.runsOneWay()
        && !(file.matrix().inRows() && HeadingWords.namesLabels(name));
  }

  private static boolean isShared(
      Operand cone, NumericAxis first, Operand points, NumericAxis second) {
    String name = cone.name(0);
    boolean overlap = first.overlaps(second);
    boolean bothRun = first.runsOneWay() && second.runsOneWay();
    if (name.isEmpty() || points.name(0).isEmpty()) {
      // R leaves the column of its row names without a name.
      return overlap
          && name.equals(points.name(0))
          && !cone.possibleHeader().isEmpty()
          && !points.possibleHeader().isEmpty();
    }
    boolean headed = !cone.matrix().names().isEmpty() && !points.matrix().names().isEmpty();
    if (name.equalsIgnoreCase(points.name(0))) {
      boolean telling =
          HeadingWords.namesLabels(name)
              || HeadingWords.namesScale(name)
              || HeadingWords.mayNameScale(name);
      // The points may be the generators themselves, and R calls any columns V1 and V2.
      boolean othersDiffer = headed && !cone.name(1).equals(points.name(1));
      if ((overlap || bothRun) && (telling || othersDiffer)) {
        return true;
      }
    }
    double[] values = first.positions();
    return headed
        && bothRun
        && values.length >= TELLING_LENGTH
        && Arrays.equals(values, second.positions())
        && (values[0] < values[values.length - 1] || first.isEvenlySpaced())
        && !Arrays.equals(cone.matrix().entries().values(1), points.matrix().entries().values(1));
  }

  /** Takes a first vector as labels if it is like the numbers that label the other file. */
  public static void follow(Operand file, Operand other, ReadSettings settings) {
    NumericAxis own = candidate(file, settings);
    NumericAxis axis = own == null ? null : NumericAxis.of(other.matrix().rows());
    if (own == null || axis == null) {
      return;
    }
    String title = other.matrix().rows().title();
    boolean sameName = !title.isEmpty() && title.equalsIgnoreCase(file.name(0));
    // An index from pandas or R says nothing of a column that happens to count too.
    if (sameName
        || (!(axis.isCount() && title.isEmpty()) && (own.overlaps(axis) || own.resembles(axis)))) {
      file.takeFirstVectorAsLabels();
    }
  }

  /** Takes a comment as the header that labels the entries, if the other file has its words. */
  private static void adoptCommentHeader(Operand file, Operand other) {
    LabelledMatrix matrix = file.matrix();
    List<String> own =
        matrix.inRows() && matrix.labels().isEmpty() ? file.possibleHeader() : List.of();
    List<String> others =
        other.matrix().labels().isEmpty() && other.matrix().inRows()
            ? other.possibleHeader()
            : other.matrix().labels();
    if (own.isEmpty() || others.isEmpty() || own.contains("")) {
      return;
    }
    Set<String> shared = new HashSet<>(own);
    boolean distinct = shared.size() == own.size();
    shared.retainAll(new HashSet<>(others));
    // Two remarks may share some words by chance.
    int fewer = Math.min(own.size(), others.size());
    if (distinct
        && (other.matrix().labels().isEmpty()
            ? 4 * shared.size() > 3 * fewer
            : 2 * shared.size() >= fewer)) {
      file.replace(matrix.withRows(LabelSet.of("", own)));
    }
  }

  /**
   * Takes a first row as names if its label heads the other file's labels, or says that it is ids.
   */
  private static void findNames(Operand file, Operand other, ReadSettings settings) {
    LabelledMatrix matrix = file.matrix();
    boolean allowed = matrix.inRows() ? settings.detectsRowLabels : settings.detectsHeader;
    if (!allowed
        || matrix.doubts() == null
        || !matrix.names().isEmpty()
        || matrix.labels().size() < 2) {
      return;
    }
    String label = matrix.labels().get(0);
    boolean heads =
        !label.isEmpty()
            && (label.equalsIgnoreCase(other.matrix().rows().title())
                || label.equalsIgnoreCase(other.matrix().vectors().title()));
    if (heads
        || (matrix.inRows()
            && HeadingWords.namesLabels(label)
            && new NumericAxis(firstColumn(matrix), "").isWhole())) {
      file.takeFirstRowAsNames();
    }
  }

  /** Returns the first column of numbers as the file has it. */
  private static double[] firstColumn(LabelledMatrix matrix) {
    return matrix.inRows()
        ? matrix.entries().across(0, new double[matrix.size()])
        : matrix.entries().dense(0, new double[matrix.isSparse() ? matrix.dimension() : 0]);
  }

  /**
   * Warns if both files start with one column of numbers, or one row, and returns whether they do.
   */
  private static boolean warnOfSharedColumn(Operand cone, Operand points, ReadSettings settings) {
    LabelledMatrix a = cone.matrix();
    LabelledMatrix b = points.matrix();
    if (a.size() < 2
        || b.size() < 2
        || a.dimension() < 2
        || b.dimension() < 2
        || a.isSparse()
        || b.isSparse()) {
      return false;
    }
    String both = cone.file() + " and " + points.file() + " start with ";
    if (a.inRows() && b.inRows() && a.names().isEmpty() && settings.detectsRowLabels) {
      int shorter = Math.min(a.size(), b.size());
      if (isOneAxis(
          Arrays.copyOf(firstColumn(a), shorter), Arrays.copyOf(firstColumn(b), shorter))) {
        settings.warnings.accept(
            both
                + "the same column of numbers, which is read as data; if it holds labels, add --row-labels");
      }
    }
    if (!a.labels().isEmpty() || !b.labels().isEmpty() || !detects(cone, settings)) {
      return false;
    }
    boolean tables = a.doubts() != null && b.doubts() != null;
    double[] first = a.entries().values(0);
    double[] second = b.entries().values(0);
    NumericAxis axis = new NumericAxis(first, "");
    NumericAxis otherAxis = new NumericAxis(second, "");
    boolean same =
        isOneAxis(first, second)
            || (tables
                && first.length >= SHORTEST_AXIS
                && axis.overlaps(otherAxis)
                && (axis.runsOneWay() || first.length >= TELLING_LENGTH));
    boolean alike =
        tables
            && first.length >= TELLING_LENGTH
            && first[0] < first[first.length - 1]
            && axis.resembles(otherAxis);
    if (same || alike) {
      settings.warnings.accept(
          both
              + (same ? "the same " : "a like ")
              + line(cone)
              + " of numbers, which is read as data; "
              + (tables
                  ? remedy(cone) + (same ? "" : " or --resample")
                  : "if it is the axis, add --resample"));
    }
    return same || alike;
  }

  private static boolean isOneAxis(double[] first, double[] second) {
    for (int i = 1; first.length >= SHORTEST_AXIS && i < first.length; i++) {
      if (first[i] != first[0]) {
        return Arrays.equals(first, second);
      }
    }
    return false;
  }

  /** Says what a file that is read with no other hints at. */
  public static void warnAlone(Operand file, ReadSettings settings) {
    warnOfHeader(file, settings);
    NumericAxis own = candidate(file, settings);
    if (own != null && isNamedScale(file, own)) {
      warnOfAxis(file, settings);
    }
  }

  private static void warnBeside(Operand file, Operand other, ReadSettings settings) {
    NumericAxis own = candidate(file, settings);
    if (warnOfHeader(file, settings) || own == null) {
      return;
    }
    String name = file.name(0);
    boolean named =
        !file.matrix().inRows()
            && (HeadingWords.namesScale(name)
                || HeadingWords.namesIds(name)
                || (HeadingWords.mayNameScale(name) && own.runsOneWay()));
    double[] values = own.positions();
    boolean rises = own.runsOneWay() && values[0] < values[values.length - 1];
    boolean lengthy = values.length >= TELLING_LENGTH;
    boolean headed = !file.matrix().names().isEmpty();
    if (named
        || (own.isEvenlySpaced() && (lengthy || (headed && values.length > SHORTEST_AXIS)))
        || (rises
            && lengthy
            && !new NumericAxis(file.matrix().entries().values(1), "").runsOneWay())
        || (own.runsOneWay() && NumericAxis.of(other.matrix().rows()) != null)) {
      warnOfAxis(file, settings);
    }
  }

  private static boolean warnOfHeader(Operand file, ReadSettings settings) {
    LabelledMatrix matrix = file.matrix();
    TableDoubts doubts = matrix.doubts();
    String warning =
        doubts == null || !(matrix.inRows() ? matrix.labels() : matrix.names()).isEmpty()
            ? null
            : doubts.headerWarning();
    if (warning != null) {
      settings.warnings.accept(warning);
    }
    return warning != null;
  }

  private static void warnOfAxis(Operand file, ReadSettings settings) {
    String name = file.name(0);
    settings.warn(
        file.file(),
        0,
        "the first "
            + line(file)
            + (name.isEmpty() ? "" : ", " + Quoting.quote(name) + ",")
            + " looks like an axis, but is read as data; "
            + remedy(file));
  }

  private static String line(Operand file) {
    return file.matrix().inRows() ? "row" : "column";
  }

  private static String remedy(Operand file) {
    return "if it holds labels, add " + (file.matrix().inRows() ? "--header" : "--row-labels");
  }
}
