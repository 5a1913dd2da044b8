package dev.bicone.formats.internal.matching;

import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.text.Decimals;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Labels that are positions on a scale, such as {@code 400} or {@code 400 nm}. */
public final class NumericAxis {
  /** A spectrometer's detectors may overlap, so an axis need run one way only for this share. */
  private static final double LEAST_TREND = 0.9;

  /** Two spellings of one grid differ by less than this share of a step. */
  private static final double ROUNDING_SHARE = 0.05;

  /** Two grids of one kind begin and end within this share of their span of each other. */
  private static final double LIKE_SHARE = 0.1;

  private static final List<String> NANOMETRES = List.of("nm", "nanometers", "nanometres");
  private static final List<String> MICROMETRES =
      List.of("um", "\u00b5m", "\u03bcm", "micron", "microns", "micrometers", "micrometres");

  private final double[] positions;
  private final String unit;

  NumericAxis(double[] positions, String unit) {
    this.positions = positions;
    this.unit = unit;
  }

  /** Returns null unless each label is a number with one unit, or empty, which gives NaN. */
  public static @Nullable NumericAxis of(LabelSet labels) {
    double[] positions = new double[labels.values().size()];
    String unit = null;
    for (int i = 0; i < positions.length; i++) {
      String label = labels.values().get(i).strip();
      int end = Decimals.leadingNumber(label);
      String rest = label.substring(end).strip();
      if (!label.isEmpty() && (end == 0 || (unit != null && !unit.equals(rest)))) {
        return null;
      }
      unit = label.isEmpty() ? unit : rest;
      positions[i] = Decimals.parse(label.substring(0, end).replace(',', '.'));
    }
    return unit == null
        ? null
        : new NumericAxis(positions, unit.isEmpty() ? lengthUnitIn(labels.title()) : unit);
  }

  private static String lengthUnitIn(String title) {
    for (String word :
        title
            .toLowerCase(Locale.ROOT)
            .replace('_', ' ')
            .replace('(', ' ')
            .replace(')', ' ')
            .replace('[', ' ')
            .replace(']', ' ')
            .replace('/', ' ')
            .split(" ", -1)) {
      if (NANOMETRES.contains(word) || MICROMETRES.contains(word)) {
        return word;
      }
    }
    return "";
  }

  public double[] positions() {
    return positions;
  }

  /** Returns whether both state a unit, and one cannot be converted to the other. */
  boolean clashesWith(NumericAxis other) {
    return !unit.isEmpty()
        && !other.unit.isEmpty()
        && !unit.equalsIgnoreCase(other.unit)
        && !(isLength() && other.isLength());
  }

  private boolean isLength() {
    return NANOMETRES.contains(unit) || MICROMETRES.contains(unit);
  }

  /** Returns this axis in nanometres or micrometres, if both say which and the other differs. */
  NumericAxis inUnitsOf(NumericAxis other) {
    if (!isLength()
        || !other.isLength()
        || NANOMETRES.contains(unit) == NANOMETRES.contains(other.unit)) {
      return this;
    }
    double[] converted = positions.clone();
    for (int i = 0; i < converted.length; i++) {
      // In decimal, so that 0.41 is 410 to the last bit.
      if (Double.isFinite(converted[i])) {
        converted[i] =
            BigDecimal.valueOf(converted[i])
                .scaleByPowerOfTen(NANOMETRES.contains(unit) ? -3 : 3)
                .doubleValue();
      }
    }
    return new NumericAxis(converted, other.unit);
  }

  /** Returns whether it rises or falls nearly throughout. */
  boolean runsOneWay() {
    int trend = 0;
    for (int i = 1; i < positions.length; i++) {
      trend += positions[i] > positions[i - 1] ? 1 : positions[i] < positions[i - 1] ? -1 : 0;
    }
    return positions.length > 2 && Math.abs(trend) >= LEAST_TREND * (positions.length - 1);
  }

  /** Returns whether it goes up and down, as measurements do. */
  boolean isErratic() {
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < positions.length; i++) {
      rises += positions[i] > positions[i - 1] ? 1 : 0;
      falls += positions[i] < positions[i - 1] ? 1 : 0;
    }
    return Math.min(rises, falls) > Math.max(1, (1 - LEAST_TREND) * (rises + falls));
  }

  boolean isEvenlySpaced() {
    int last = positions.length - 1;
    double step = (positions[last] - positions[0]) / last;
    for (int i = 1; i <= last; i++) {
      if (!(Math.abs(positions[i] - positions[i - 1] - step) < ROUNDING_SHARE * Math.abs(step))) {
        return false;
      }
    }
    return last > 1;
  }

  /** Returns whether it only counts the rows, from 0 or 1. */
  public boolean isCount() {
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] != positions[0] + i) {
        return false;
      }
    }
    return positions[0] == 0 || positions[0] == 1;
  }

  boolean isWhole() {
    for (double position : positions) {
      if (position % 1 != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether most values differ, and at least half of the shorter axis is in both. */
  boolean overlaps(NumericAxis other) {
    Set<Double> own = distinct();
    Set<Double> others = other.distinct();
    boolean varied =
        2 * own.size() > positions.length && 2 * others.size() > other.positions.length;
    int fewer = Math.min(own.size(), others.size());
    own.retainAll(others);
    return varied && own.size() > 1 && 2 * own.size() >= fewer;
  }

  private Set<Double> distinct() {
    Set<Double> distinct = new HashSet<>();
    for (double position : positions) {
      distinct.add(position);
    }
    return distinct;
  }

  /** Returns whether both run one way over much the same range. */
  boolean resembles(NumericAxis other) {
    if (!runsOneWay() || !other.runsOneWay()) {
      return false;
    }
    double slack = LIKE_SHARE * (highest() - lowest());
    return positions.length == other.positions.length
        ? Math.abs(lowest() - other.lowest()) <= slack
            && Math.abs(highest() - other.highest()) <= slack
        : lowest() < other.highest() && other.lowest() < highest();
  }

  /** Returns whether the other is this grid, written with more or fewer digits. */
  boolean isRoundingOf(NumericAxis other) {
    if (positions.length != other.positions.length
        || !runsOneWay()
        || (isWhole() && other.isWhole())) {
      return false;
    }
    for (int i = 0; i < positions.length; i++) {
      double step =
          Math.min(
              Math.abs(positions[i] - positions[i == 0 ? 1 : i - 1]),
              Math.abs(positions[i] - positions[i + 1 < positions.length ? i + 1 : i - 1]));
      if (!(Math.abs(positions[i] - other.positions[i]) <= ROUNDING_SHARE * step)) {
        return false;
      }
    }
    return true;
  }

  private double lowest() {
    double lowest = Double.POSITIVE_INFINITY;
    for (double position : positions) {
      lowest = position < lowest ? position : lowest;
    }
    return lowest;
  }

  private double highest() {
    double highest = Double.NEGATIVE_INFINITY;
    for (double position : positions) {
      highest = position > highest ? position : highest;
    }
    return highest;
  }

  @Override
  public String toString() {
    return "from "
        + Decimals.format(lowest())
        + " to "
        + Decimals.format(highest())
        + (unit.isEmpty() ? "" : " " + unit);
  }
}
