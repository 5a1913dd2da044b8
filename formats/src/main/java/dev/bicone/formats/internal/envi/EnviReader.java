package dev.bicone.formats.internal.envi;

import dev.bicone.formats.internal.image.BandFacts;
import dev.bicone.formats.internal.image.ImageCube;
import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.HeapBudget;
import dev.bicone.formats.internal.io.Input;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.io.Source;
import dev.bicone.formats.internal.matrix.FileContent;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.NumberType;
import dev.bicone.formats.internal.matrix.VectorArrays;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Locale;

/** Opens an ENVI image, or reads an ENVI spectral library. */
public final class EnviReader {
  /** By the number of the data type: its kind, in NumPy's letters, and its bytes. */
  private static final String KINDS = "-uiiff------uuiu";

  private static final String WIDTHS = "0124480000002488";

  private final Input input;
  private final EnviHeader header;
  private final Path data;

  private EnviReader(Input input, Path data) throws IOException {
    this.input = input;
    this.header = new EnviHeader(input);
    this.data = data;
  }

  /** Takes a source that is the header or its file of numbers. */
  public static FileContent read(Source source, Path header, ReadSettings options)
      throws IOException {
    try (Input input = Input.open(new Source(source.name(), header, null), options)) {
      Path data = header.equals(source.path()) ? EnviFiles.dataOf(header) : source.path();
      if (data == null) {
        throw input.error(
            0, "no image of this name is beside the ENVI header; give the image's own path");
      }
      return new EnviReader(input, data).read();
    }
  }

  private FileContent read() throws IOException {
    boolean library =
        header.text("file type").toLowerCase(Locale.ROOT).contains("spectral library");
    if (!library && !input.options().acceptsImages) {
      throw input.error(0, "this is an ENVI image, which can only give the points");
    } else if (header.number("file compression", 0) != 0) {
      throw input.error(
          0,
          "the ENVI image is compressed; unpack it, and remove \"file compression\" from its header");
    }
    NumberType type = type();
    long lines = header.size("lines");
    // Each line of a library is a spectrum.
    ImageCube.Size size =
        library
            ? ImageCube.Size.of(input, lines, 1, header.size("samples"))
            : ImageCube.Size.of(input, lines, header.size("samples"), header.size("bands"));
    long offset = header.has("header offset") ? header.size("header offset") : 0;
    long spare = Files.size(data) - offset - size.values() * type.width();
    if (spare < 0) {
      throw input.error(
          0,
          "the header claims "
              + size
              + ", but "
              + data.getFileName()
              + " is "
              + -spare
              + " bytes too short for that");
    } else if (spare > 0) {
      input.warn(
          0,
          data.getFileName()
              + " has "
              + spare
              + " bytes more than the header's "
              + size
              + " takes, so the header may be wrong");
    }
    BandFacts facts = facts(size.bands());
    ImageCube.Interleave interleave = library ? ImageCube.Interleave.BIP : interleave();
    ImageCube cube = new ImageCube(FileChannel.open(data), offset, type, size, interleave, facts);
    return library ? spectra(cube) : cube;
  }

  private NumberType type() throws BadFileException {
    long code = header.size("data type");
    if (code >= KINDS.length() || KINDS.charAt((int) code) == '-') {
      throw input.error(
          0, "ENVI's data type " + code + " is not read; save real floats or integers");
    }
    ByteOrder order =
        header.number("byte order", 0) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    return new NumberType(KINDS.charAt((int) code), WIDTHS.charAt((int) code) - '0', order);
  }

  private ImageCube.Interleave interleave() throws BadFileException {
    for (ImageCube.Interleave interleave : ImageCube.Interleave.values()) {
      if (interleave.name().equalsIgnoreCase(header.text("interleave"))) {
        return interleave;
      }
    }
    throw input.error(
        0,
        "the ENVI header's interleave must be bsq, bil or bip, not "
            + Quoting.quote(header.text("interleave")));
  }

  private BandFacts facts(int bands) throws BadFileException {
    BitSet bad = new BitSet();
    double[] good = header.numbers("bbl", bands, 1);
    for (int i = 0; i < bands; i++) {
      bad.set(i, good[i] == 0);
    }
    double divisor = header.number("reflectance scale factor", 1);
    if (!(divisor > 0)) {
      throw input.error(0, "the reflectance scale factor must be positive");
    }
    boolean scaled =
        divisor != 1 || header.has("data gain values") || header.has("data offset values");
    BandFacts.Calibration calibration =
        scaled
            ? new BandFacts.Calibration(
                header.numbers("data gain values", bands, 1),
                header.numbers("data offset values", bands, 0),
                divisor)
            : null;
    String unit = header.text("wavelength units");
    LabelSet labels =
        LabelSet.of(
            unit.isEmpty() ? "wavelength" : "wavelength (" + unit + ")",
            header.list("wavelength", bands));
    return new BandFacts(
        labels.isEmpty() ? LabelSet.NONE : labels,
        bad,
        header.number("data ignore value", Double.NaN),
        calibration,
        header.location());
  }

  private LabelledMatrix spectra(ImageCube cube) throws IOException {
    try (cube) {
      ImageCube.Size size = cube.size();
      input.reserve(HeapBudget.denseBytes(size.bands(), size.lines()));
      double[][] spectra = new double[size.lines()][];
      cube.read(0, spectra, input.options().noData);
      BitSet bad = cube.facts().bad();
      for (double[] spectrum : spectra) {
        for (int i = bad.nextSetBit(0); i >= 0; i = bad.nextSetBit(i + 1)) {
          spectrum[i] = Double.NaN;
        }
      }
      LabelSet names = LabelSet.of("", header.list("spectra names", size.lines()));
      return new LabelledMatrix(
          new VectorArrays(size.bands(), spectra, null),
          names,
          cube.facts().labels(),
          input.options().vectorsInRows,
          null);
    }
  }
}
