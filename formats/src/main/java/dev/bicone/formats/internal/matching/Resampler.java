package dev.bicone.formats.internal.matching;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.HeapBudget;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.MissingValues;
import dev.bicone.formats.internal.matrix.VectorArrays;
import dev.bicone.formats.internal.text.Decimals;
import dev.bicone.formats.internal.text.HeadingWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Interpolates generators linearly at the positions that label the points' rows. */
public final class Resampler {
  private Resampler() {}

  /**
   * Returns the generators of all the files on the points' grid, less the rows beyond any of them.
   */
  public static LabelledMatrix resample(List<Operand> files, Operand points, ReadSettings settings)
      throws BadFileException {
    NumericAxis grid = axisOf(points, settings);
    List<NumericAxis> axes = new ArrayList<>();
    List<int[]> orders = new ArrayList<>();
    BitSet inside = new BitSet();
    inside.set(0, grid.positions().length);
    double generators = 0;
    for (Operand file : files) {
      NumericAxis axis = axisOf(file, settings);
      if (axis.clashesWith(grid)) {
        throw file.error(
            "its axis runs "
                + axis
                + ", in another unit than that of "
                + points.file()
                + ", "
                + grid);
      }
      axis = axis.inUnitsOf(grid);
      int[] order = risingOrder(axis.positions(), settings.noData);
      for (int i = 0; i < grid.positions().length; i++) {
        double at = grid.positions()[i];
        if (order.length == 0
            || !(at >= axis.positions()[order[0]]
                && at <= axis.positions()[order[order.length - 1]])) {
          inside.clear(i);
        }
      }
      if (inside.isEmpty()) {
        throw file.error(
            "its axis runs "
                + axis
                + " and that of "
                + points.file()
                + " "
                + grid
                + ", which leaves no row within every generator's range; are they in one unit?");
      }
      axes.add(axis);
      orders.add(order);
      generators += file.matrix().size();
    }
    int[] kept = inside.stream().toArray();
    double bytes = HeapBudget.denseBytes(kept.length, (long) generators);
    if (!new HeapBudget().holds(bytes)) {
      throw files.get(0).error(HeapBudget.shortage(bytes));
    }
    double[] positions = VectorArrays.picked(grid.positions(), kept);
    List<double[]> vectors = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int k = 0; k < files.size(); k++) {
      interpolate(
          files.get(k),
          VectorArrays.picked(axes.get(k).positions(), orders.get(k)),
          orders.get(k),
          positions,
          vectors,
          settings);
      names.addAll(files.get(k).matrix().names());
    }
    points.keepRows(kept);
    VectorArrays entries = new VectorArrays(kept.length, vectors.toArray(new double[0][]), null);
    return new LabelledMatrix(
        entries,
        LabelSet.of("", names),
        points.matrix().rows(),
        files.get(0).matrix().inRows(),
        null);
  }

  private static NumericAxis axisOf(Operand file, ReadSettings settings) throws BadFileException {
    LabelSet rows = file.matrix().rows();
    NumericAxis axis = NumericAxis.of(rows);
    for (int k = 0; axis == null && k < rows.others().size(); k++) {
      axis = NumericAxis.of(rows.others().get(k));
    }
    if (axis == null) {
      throw file.error(
          "--resample needs "
              + file.entries()
              + " that are labelled by numbers, but "
              + (rows.isEmpty()
                  ? "these have no labels"
                  : "its labels are such as " + Quoting.quote(rows.values().get(0))));
    }
    if (axis.isErratic() && !HeadingWords.namesScale(rows.title())) {
      settings.warn(
          file.file(),
          0,
          "--resample takes the numbers that start with "
              + Decimals.format(axis.positions()[0])
              + " as its axis, but they neither rise nor fall; if they are data, the file needs an axis before them");
    }
    return axis;
  }

  /** Returns the rows that have a position, from the lowest. */
  private static int[] risingOrder(double[] positions, double noData) {
    return IntStream.range(0, positions.length)
        .filter(i -> Double.isFinite(positions[i]) && !MissingValues.isMarker(positions[i], noData))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> positions[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static void interpolate(
      Operand file,
      double[] knots,
      int[] order,
      double[] positions,
      List<double[]> vectors,
      ReadSettings settings) {
    int[] starts =
        IntStream.rangeClosed(0, knots.length)
            .filter(i -> i == 0 || i == knots.length || knots[i] != knots[i - 1])
            .toArray();
    int count = starts.length - 1;
    if (count < knots.length) {
      settings.warn(
          file.file(),
          0,
          "its axis repeats "
              + (knots.length - count)
              + " of its positions, where the mean of the values is taken");
    }
    double[] distinct = VectorArrays.picked(knots, Arrays.copyOf(starts, count));
    double[] values = new double[count];
    for (int j = 0; j < file.matrix().size(); j++) {
      double[] stored = file.matrix().entries().values(j);
      for (int k = 0; k < count; k++) {
        values[k] = 0;
        for (int i = starts[k]; i < starts[k + 1]; i++) {
          values[k] += stored[order[i]] / (starts[k + 1] - starts[k]);
        }
      }
      double[] vector = new double[positions.length];
      Arrays.setAll(vector, i -> valueAt(positions[i], distinct, values));
      vectors.add(vector);
    }
  }

  /** Beside a missing value the result is missing: a gap in a spectrum is not bridged. */
  private static double valueAt(double position, double[] knots, double[] values) {
    int found = Arrays.binarySearch(knots, position);
    int above = Math.min(found >= 0 ? found : -found - 1, knots.length - 1);
    if (above == 0 || knots[above] == position) {
      return values[above];
    }
    double share = (position - knots[above - 1]) / (knots[above] - knots[above - 1]);
    return (1 - share) * values[above - 1] + share * values[above];
  }
}
