package dev.bicone.formats.internal.jcamp;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.Input;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.VectorArrays;
import dev.bicone.formats.internal.text.Decimals;
import dev.bicone.formats.internal.text.DecodedText;
import dev.bicone.formats.internal.text.FieldLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one spectrum of a JCAMP-DX file, with its abscissas as labels. */
public final class JcampReader {

  /** Enough titles for a message. */
  private static final int MOST_LISTED = 5;

  private enum Form {
    NONE,
    BARE_PAIRS,
    PAIRS,
    RUNS
  }

  private final Input input;
  private final FieldLines lines;
  private final Map<String, String> records = new HashMap<>();
  private final List<String> titles = new ArrayList<>();
  private Form form = Form.NONE;
  private boolean declared;
  private JcampValues values;
  private int spectra;
  private @Nullable LabelledMatrix chosen;

  public JcampReader(Input input, DecodedText text) {
    this.input = input;
    this.lines = new FieldLines(input, text);
    this.values = new JcampValues(input, lines);
  }

  public static boolean recognises(String sample) {
    String start = sample.stripLeading();
    // RRUFF's tables have such records too, with ##END, but no title and no declared data.
    return (start.regionMatches(true, 0, "##TITLE", 0, 7) && sample.contains("##END"))
        || ((start.startsWith("##") || start.startsWith("$$"))
            && (sample.contains("##JCAMP") || sample.contains("##XY")));
  }

  public LabelledMatrix read() throws IOException {
    boolean ended = false;
    while (lines.next()) {
      String line = lines.line().strip();
      line = line.contains("$$") ? line.substring(0, line.indexOf("$$")).strip() : line;
      if (line.startsWith("##")) {
        ended = readRecord(line);
      } else if (form == Form.RUNS) {
        values.addRun(line);
      } else if (form == Form.PAIRS || (form == Form.BARE_PAIRS && JcampValues.isPair(line))) {
        values.addPairs(line);
      }
    }
    if (!ended) {
      throw lines.error("the JCAMP-DX file has no ##END, so it is cut short");
    }
    String wanted = input.source().variable();
    String listed = String.join(", ", titles) + (spectra > titles.size() ? ", ..." : "");
    if (chosen == null) {
      throw input.error(
          0,
          spectra == 0
              ? "this JCAMP-DX file holds no spectrum"
              : "it holds no spectrum "
                  + Quoting.quote(String.valueOf(wanted))
                  + ", but "
                  + listed);
    } else if (spectra > 1 && wanted == null) {
      input.warn(
          0,
          "this JCAMP-DX file holds "
              + spectra
              + " spectra ("
              + listed
              + "); the first is read, and "
              + input.source().name()
              + ":2 chooses the second");
    }
    return chosen;
  }

  /** Returns whether the record ends a block. */
  private boolean readRecord(String line) throws BadFileException {
    int equals = line.indexOf('=') < 0 ? line.length() : line.indexOf('=');
    String key = line.substring(2, equals).toUpperCase(Locale.ROOT).replaceAll("[ _/-]", "");
    String value = line.substring(Math.min(equals + 1, line.length())).strip();
    // Some programs put pairs below the header with no record that announces them.
    form = declared || key.startsWith("$") ? Form.NONE : Form.BARE_PAIRS;
    switch (key) {
      case "NTUPLES" ->
          throw lines.error(
              "JCAMP-DX's NTUPLES are not read; export one spectrum as XYDATA, or as a table");
      case "TITLE", "END" -> {
        // A title that comes late must not wipe out the factors above it.
        if (key.equals("END") || records.containsKey("TITLE") || values.count() > 0) {
          endBlock();
        }
        records.put(key, value);
      }
      case "XYDATA", "XYPOINTS", "PEAKTABLE" -> {
        String shape = value.replace(" ", "").toUpperCase(Locale.ROOT);
        if (!shape.contains("++")
            && !shape.isEmpty()
            && !shape.startsWith("(XY.")
            && !shape.equals("(XY)")) {
          throw lines.error("JCAMP-DX data of the form " + Quoting.quote(value) + " is not read");
        }
        // A table of peaks after a spectrum only repeats it.
        if (!declared) {
          declared = true;
          form = shape.contains("++") ? Form.RUNS : Form.PAIRS;
          values = new JcampValues(input, lines);
        }
      }
      case "XFACTOR", "YFACTOR", "FIRSTX", "LASTX", "NPOINTS", "XUNITS" -> records.put(key, value);
      default -> {}
    }
    return key.equals("END");
  }

  private void endBlock() throws BadFileException {
    if (values.count() > 0) {
      String title = records.getOrDefault("TITLE", "");
      String wanted = input.source().variable();
      if (++spectra <= MOST_LISTED) {
        titles.add(spectra + " " + Quoting.quote(title));
      }
      if (chosen == null
          && (wanted == null || wanted.equals(title) || wanted.equals(String.valueOf(spectra)))) {
        chosen = spectrum(title);
      }
    }
    values = new JcampValues(input, lines);
    records.clear();
    declared = false;
    form = Form.BARE_PAIRS;
  }

  private LabelledMatrix spectrum(String title) throws BadFileException {
    int count = values.count();
    if (number("NPOINTS", count) != count) {
      throw lines.error(
          "the JCAMP-DX spectrum has "
              + count
              + " points, but its NPOINTS is "
              + records.get("NPOINTS"));
    }
    double[] ordinates = values.ordinates();
    double[] abscissas = values.abscissas();
    double yFactor = number("YFACTOR", 1);
    double xFactor = number("XFACTOR", 1);
    double first = number("FIRSTX", Double.NaN);
    double span = number("LASTX", Double.NaN) - first;
    if (abscissas.length == 0 && Double.isNaN(span)) {
      throw lines.error("the JCAMP-DX spectrum lacks FIRSTX or LASTX");
    }
    List<String> labels = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      ordinates[i] *= yFactor;
      labels.add(
          Decimals.format(
              abscissas.length > 0
                  ? abscissas[i] * xFactor
                  : first + span * i / Math.max(count - 1, 1)));
    }
    LabelSet names = title.isEmpty() ? LabelSet.NONE : LabelSet.of("", List.of(title));
    return new LabelledMatrix(
        new VectorArrays(count, new double[][] {ordinates}, null),
        names,
        LabelSet.of(records.getOrDefault("XUNITS", ""), labels),
        input.options().vectorsInRows,
        null);
  }

  private double number(String key, double fallback) throws BadFileException {
    String text = records.getOrDefault(key, "");
    double value = Decimals.parse(text.replace(',', '.'));
    if (!text.isEmpty() && !Double.isFinite(value)) {
      throw input.error(0, key + ": " + Decimals.complaint(text));
    }
    return text.isEmpty() ? fallback : value;
  }
}
