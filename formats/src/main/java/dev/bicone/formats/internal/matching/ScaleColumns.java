package dev.bicone.formats.internal.matching;

import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.TableDoubts;
import dev.bicone.formats.internal.text.HeadingWords;
import java.util.Arrays;

/**
 * Deals with the columns, such as {@code nm}, that are named as a scale and rise or fall, but do
 * not open their table. They may follow an index, or be repeated beside each spectrum.
 */
public final class ScaleColumns {
  /** An export has few columns, and a library of thousands has its axis first. */
  private static final int FURTHEST_SCALE = 64;

  private ScaleColumns() {}

  /** Takes the first scale that does not just count the rows as labels, unless those are one. */
  public static void findAxis(Operand file, ReadSettings settings) {
    LabelledMatrix matrix = file.matrix();
    if (!applies(matrix, settings) || isScale(matrix.rows()) || mayBeData(matrix)) {
      return;
    }
    boolean opensWithScale = isScale(file, 0);
    boolean opensWithCount = opensWithScale && axis(file, 0).isCount();
    if (opensWithScale && !opensWithCount) {
      // A table's first column is judged together with the other file's.
      if (!matrix.labels().isEmpty()) {
        file.takeFirstVectorAsLabels();
      }
      return;
    }
    // A comment may be a remark, unless it starts by naming a scale.
    int reach = opensWithScale || !matrix.names().isEmpty() ? FURTHEST_SCALE : 0;
    for (int j = 1; j < Math.min(matrix.size(), reach); j++) {
      if (isScale(file, j)) {
        if (opensWithCount && matrix.size() > 2) {
          file.takeFirstVectorAsLabels();
          file.takeVectorAsLabels(j - 1);
        } else {
          file.takeVectorAsLabels(j);
        }
        return;
      }
    }
  }

  /** Drops the columns that have the name of the axis, as when each spectrum has a copy of it. */
  public static void dropRepeatedAxes(Operand file, ReadSettings settings) {
    LabelledMatrix matrix = file.matrix();
    String title = matrix.rows().title();
    NumericAxis axis =
        applies(matrix, settings) && matrix.names().contains(title) && isScale(matrix.rows())
            ? NumericAxis.of(matrix.rows())
            : null;
    if (axis == null) {
      return;
    }
    int[] kept = new int[matrix.size()];
    int count = 0;
    boolean differs = false;
    for (int j = 0; j < matrix.size(); j++) {
      if (!matrix.names().get(j).equals(title)) {
        kept[count++] = j;
      } else {
        NumericAxis copy = axis(file, j);
        differs |= !Arrays.equals(axis.positions(), copy.positions()) && !axis.isRoundingOf(copy);
      }
    }
    if (count > 0) {
      file.replace(matrix.keepingVectors(Arrays.copyOf(kept, count)));
    }
    if (differs) {
      settings.warn(
          file.file(),
          0,
          "its columns "
              + Quoting.quote(title)
              + " differ, but every spectrum is read on the first; for different grids, give"
              + " --resample a folder with a file for each");
    }
  }

  /** Warns of a further scale, such as wavenumbers beside wavelengths, which stays data. */
  public static void warnOfOthers(Operand file, String noun, ReadSettings settings) {
    LabelledMatrix matrix = file.matrix();
    if (!applies(matrix, settings) || matrix.labels().isEmpty()) {
      return;
    }
    NumericAxis axis = isScale(matrix.rows()) ? NumericAxis.of(matrix.rows()) : null;
    for (int j = 0; j < Math.min(matrix.size(), FURTHEST_SCALE); j++) {
      // pandas and R rename the copies of an axis, as Wavelength.1.
      if (isScale(file, j)
          || (axis != null && Arrays.equals(axis.positions(), matrix.entries().values(j)))) {
        settings.warn(
            file.file(),
            0,
            "the column "
                + Quoting.quote(file.name(j))
                + " looks like an axis, but is read as data; --skip-"
                + noun
                + "s leaves it out");
      }
    }
  }

  /**
   * A column such as energy may well be data in a short table that is labelled by words. It is data
   * beside labels without a heading, which is how Bicone writes its own tables.
   */
  private static boolean mayBeData(LabelledMatrix matrix) {
    LabelSet rows = matrix.rows();
    if (!rows.isEmpty() && rows.title().isEmpty() && !rows.isRowNumbers()) {
      return true;
    }
    TableDoubts doubts = matrix.doubts();
    return matrix.dimension() < AxisDetector.TELLING_LENGTH
        && doubts != null
        && !doubts.numbersComeFirst()
        && NumericAxis.of(matrix.rows()) == null
        && !HeadingWords.namesScale(matrix.rows().title());
  }

  private static boolean applies(LabelledMatrix matrix, ReadSettings settings) {
    return settings.detectsRowLabels
        && matrix.doubts() != null
        && !matrix.inRows()
        && matrix.size() > 1;
  }

  private static boolean isScale(LabelSet labels) {
    return HeadingWords.namesScale(labels.title())
        && !labels.isRowNumbers()
        && NumericAxis.of(labels) != null;
  }

  private static boolean isScale(Operand file, int vector) {
    return HeadingWords.namesScale(file.name(vector)) && axis(file, vector).runsOneWay();
  }

  private static NumericAxis axis(Operand file, int vector) {
    return new NumericAxis(file.matrix().entries().values(vector), "");
  }
}
