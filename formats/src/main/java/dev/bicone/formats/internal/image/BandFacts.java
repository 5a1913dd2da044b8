package dev.bicone.formats.internal.image;

import dev.bicone.formats.internal.matrix.LabelSet;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What an image's header says beside its size.
 *
 * @param labels the bands' wavelengths or names, or none
 * @param bad the bands that are to be left out
 * @param noData the stored value that stands for a missing one, or NaN
 * @param calibration how stored values become measurements; null if they are
 * @param location the header's lines that place the image on a map
 */
public record BandFacts(
    LabelSet labels,
    BitSet bad,
    double noData,
    @Nullable Calibration calibration,
    String location) {
  public static final BandFacts NONE =
      new BandFacts(LabelSet.NONE, new BitSet(), Double.NaN, null, "");

  /** For each band, a measurement is {@code (stored * gain + offset) / divisor}. */
  public static final class Calibration {
    private final double[] gains;
    private final double[] offsets;
    private final double divisor;

    public Calibration(double[] gains, double[] offsets, double divisor) {
      this.gains = gains;
      this.offsets = offsets;
      this.divisor = divisor;
    }

    void apply(double[] pixel) {
      for (int i = 0; i < pixel.length; i++) {
        pixel[i] = (pixel[i] * gains[i] + offsets[i]) / divisor;
      }
    }
  }
}
