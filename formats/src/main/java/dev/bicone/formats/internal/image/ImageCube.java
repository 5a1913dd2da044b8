package dev.bicone.formats.internal.image;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.HeapBudget;
import dev.bicone.formats.internal.io.Input;
import dev.bicone.formats.internal.matrix.ArrayFile;
import dev.bicone.formats.internal.matrix.FileContent;
import dev.bicone.formats.internal.matrix.MissingValues;
import dev.bicone.formats.internal.matrix.NumberType;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;

/**
 * An image in an open file. Its pixels are numbered line by line. It serves one thread at a time.
 */
public final class ImageCube implements FileContent, Closeable {
  /**
   * What varies fastest: the band (by pixel), the sample within a line's band, or within a band.
   */
  public enum Interleave {
    BIP,
    BIL,
    BSQ
  }

  /** The extent of an image. */
  public record Size(int lines, int samples, int bands) {
    /** Refuses a size that is empty or past a limit. */
    public static Size of(Input input, long lines, long samples, long bands)
        throws BadFileException {
      String claim = "the image is " + lines + " x " + samples + " x " + bands;
      if (lines < 1 || samples < 1 || bands < 1) {
        throw input.error(0, claim + ", and so empty");
      } else if ((double) lines * samples > HeapBudget.LONGEST_ARRAY || bands > MOST_BANDS) {
        throw input.error(
            0,
            claim
                + ", past the limit of "
                + HeapBudget.LONGEST_ARRAY
                + " pixels or "
                + MOST_BANDS
                + " bands");
      }
      return new Size((int) lines, (int) samples, (int) bands);
    }

    public int pixels() {
      return lines * samples;
    }

    public long values() {
      return (long) pixels() * bands;
    }

    @Override
    public String toString() {
      return lines + " x " + samples + " x " + bands;
    }
  }

  /** Far more than any imaging spectrometer has; a pixel of these is 8 MB. */
  private static final int MOST_BANDS = 1 << 20;

  private final FileChannel channel;
  private final ArrayFile file;
  private final Size size;
  private final Interleave interleave;
  private final BandFacts facts;

  /** Takes over the channel, whose numbers start at that byte. */
  public ImageCube(
      FileChannel channel,
      long offset,
      NumberType type,
      Size size,
      Interleave interleave,
      BandFacts facts) {
    this.channel = channel;
    this.file = new ArrayFile(channel, offset, type, size.values());
    this.size = size;
    this.interleave = interleave;
    this.facts = facts;
  }

  public Size size() {
    return size;
  }

  public BandFacts facts() {
    return facts;
  }

  /**
   * Fills the vectors with the pixels from the first on, making those that are null. The header's
   * no-data value and the given one become NaN.
   *
   * @return whether the stored values were all ordinary, and none was missing
   */
  public boolean read(int first, double[][] pixels, double noData) throws IOException {
    int bands = size.bands;
    if (interleave == Interleave.BIP) {
      file.readAlong((long) first * bands, bands, pixels, 0, pixels.length);
    } else if (interleave == Interleave.BSQ) {
      file.readAcross(first, size.pixels(), 0, bands, pixels, 0, pixels.length);
    } else {
      for (int done = 0, count; done < pixels.length; done += count) {
        long line = ((long) first + done) / size.samples;
        int sample = (first + done) % size.samples;
        count = Math.min(pixels.length - done, size.samples - sample);
        file.readAcross(
            line * bands * size.samples + sample,
            size.samples,
            0,
            bands,
            pixels,
            done,
            done + count);
      }
    }
    boolean ordinary = file.wereOrdinary();
    for (double marker : new double[] {facts.noData(), noData}) {
      if (!Double.isNaN(marker)
          && (!ordinary || MissingValues.areOrdinary(new double[] {marker}, 0, 1))) {
        for (double[] pixel : pixels) {
          ordinary &= !MissingValues.blank(pixel, marker);
        }
      }
    }
    BandFacts.Calibration calibration = facts.calibration();
    for (int k = 0; calibration != null && k < pixels.length; k++) {
      calibration.apply(pixels[k]);
    }
    return ordinary;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
