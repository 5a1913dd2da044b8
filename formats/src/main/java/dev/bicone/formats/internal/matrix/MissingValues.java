package dev.bicone.formats.internal.matrix;

import dev.bicone.commons.Vectors;
import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.text.Decimals;

/** The values that are not measurements: NaN, infinity, and the numbers that stand for no data. */
public final class MissingValues {
  public static final String REMEDY = "; --missing skip leaves out such rows";

  /** What GIS, ENVI, USGS, well logs, netCDF and climate models write for no data. */
  private static final double[] MARKERS = {
    -999,
    -999.25,
    -999.9,
    -9999,
    -9999.9,
    -99999,
    -999999,
    -32767,
    -32768,
    -1.23e34,
    9.96921e36,
    1e20,
    -1e20,
    1e30,
    -1e30,
    -1e34,
    1e38,
    -1e38,
    Float.MAX_VALUE,
    -Float.MAX_VALUE,
    Double.MAX_VALUE,
    -Double.MAX_VALUE
  };

  /** Every marker lies outside this range. */
  private static final double LEAST_ORDINARY = -998;

  private static final double GREATEST_ORDINARY = 9e19;

  /** A marker that was stored in single precision, and perhaps printed, is off by this share. */
  private static final double SINGLE_ROUNDING = 0x1p-22;

  /** Single precision holds whole numbers exactly up to here. */
  private static final double EXACT_IN_SINGLE = 0x1p24;

  private MissingValues() {}

  /**
   * Returns true only if the values are finite, and none can be a marker. It has few branches,
   * since a new JVM counts each one that it takes.
   */
  public static boolean areOrdinary(double[] values, int from, int to) {
    if (Vectors.dot(values, values, from, to) < LEAST_ORDINARY * LEAST_ORDINARY) {
      return true;
    }
    // Each term of the first sum is 0 for a value above the least, and NaN for one that is not
    // finite.
    double below = 0;
    double size = 0;
    int i = from;
    for (; i + 3 < to; i += 4) {
      double a = values[i] - LEAST_ORDINARY;
      double b = values[i + 1] - LEAST_ORDINARY;
      double c = values[i + 2] - LEAST_ORDINARY;
      double d = values[i + 3] - LEAST_ORDINARY;
      below += ((Math.abs(a) - a) + (Math.abs(b) - b)) + ((Math.abs(c) - c) + (Math.abs(d) - d));
      size += (a + b) + (c + d);
    }
    for (; i < to; i++) {
      double a = values[i] - LEAST_ORDINARY;
      below += Math.abs(a) - a;
      size += a;
    }
    return below == 0 && size < GREATEST_ORDINARY;
  }

  /** Returns whether a value is the marker, as it is or after rounding to single precision. */
  public static boolean isMarker(double value, double marker) {
    return value == marker
        || (Double.isFinite(marker)
            && (Math.abs(marker) > EXACT_IN_SINGLE
                ? Math.abs(value - marker) <= SINGLE_ROUNDING * Math.abs(marker)
                : value == (float) marker));
  }

  /** Returns whether any of the values is the marker or NaN, and makes those NaN. */
  public static boolean blank(double[] values, double marker) {
    boolean any = false;
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i]) || isMarker(values[i], marker)) {
        values[i] = Double.NaN;
        any = true;
      }
    }
    return any;
  }

  /**
   * Makes the no-data value NaN, and warns of one that was not named. Returns if all are finite.
   */
  public static boolean screen(String file, LabelledMatrix matrix, ReadSettings settings)
      throws BadFileException {
    VectorArrays entries = matrix.entries();
    boolean marked = !Double.isNaN(settings.noData);
    if (settings.noData == 0 && entries.isSparse()) {
      throw new BadFileException(file, 0, "--no-data 0 cannot apply to a sparse matrix");
    }
    Extremes extremes = new Extremes();
    for (int j = 0; j < entries.size() && (marked || !entries.isKnownOrdinary()); j++) {
      if (marked) {
        blank(entries.values(j), settings.noData);
      }
      extremes.take(entries.values(j));
    }
    extremes.warn(file, settings);
    return extremes.finite;
  }

  /** Refuses the first infinity, or NaN unless {@code gapsAllowed}. */
  public static void require(String file, LabelledMatrix matrix, boolean gapsAllowed)
      throws BadFileException {
    VectorArrays entries = matrix.entries();
    for (int j = 0; j < entries.size(); j++) {
      double[] values = entries.values(j);
      for (int k = 0; k < values.length; k++) {
        if (!Double.isFinite(values[k]) && !(gapsAllowed && Double.isNaN(values[k]))) {
          throw new BadFileException(
              file, 0, matrix.place(j, entries.index(j, k)) + complaint(values[k]));
        }
      }
    }
  }

  /** Ends the sentence about a cell that is not finite. */
  public static String complaint(double value) {
    return Double.isNaN(value) ? " is missing (NaN)" + REMEDY : " is " + value;
  }

  /** The least and the greatest value of a file. A marker is one of those, unless it is data. */
  public static final class Extremes {
    private double least;
    private double greatest;
    private boolean finite = true;

    /** Returns whether these values are all finite. */
    public boolean take(double[] values) {
      if (areOrdinary(values, 0, values.length)) {
        return true;
      }
      boolean all = true;
      for (double value : values) {
        if (!Double.isFinite(value)) {
          all = false;
        } else if (value < least) {
          least = value;
        } else if (value > greatest) {
          greatest = value;
        }
      }
      finite &= all;
      return all;
    }

    public void warn(String file, ReadSettings settings) {
      for (double marker : MARKERS) {
        if (isMarker(marker < 0 ? least : greatest, marker)) {
          String text = Decimals.format(marker);
          settings.warn(
              file,
              0,
              text + " is fitted as a number; if it marks missing values, add --no-data=" + text);
        }
      }
    }
  }
}
