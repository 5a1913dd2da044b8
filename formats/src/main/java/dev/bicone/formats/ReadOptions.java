package dev.bicone.formats;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How files are read. It is immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
  private boolean vectorsInRows;
  private boolean rowLabels;
  private boolean commonRows;
  private boolean header;
  private boolean relaxation;
  private char separator;
  private @Nullable Charset encoding;
  private @Nullable Consumer<String> warnings;

  private ReadOptions() {}

  /** Returns the options that take vectors from columns, detect the rest, and log warnings. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** Takes generators and points from a file's rows, not its columns. */
  public ReadOptions withVectorsInRows(boolean value) {
    ReadOptions copy = copy();
    copy.vectorsInRows = value;
    return copy;
  }

  /** Takes a table's first column as labels even if it holds numbers. */
  public ReadOptions withRowLabels(boolean value) {
    ReadOptions copy = copy();
    copy.rowLabels = value;
    return copy;
  }

  /** Goes on with the labels that two files share, when only some match. */
  public ReadOptions withCommonRows(boolean value) {
    ReadOptions copy = copy();
    copy.commonRows = value;
    return copy;
  }

  /** Takes a table's first full row as its header even if it holds numbers. */
  public ReadOptions withHeader(boolean value) {
    ReadOptions copy = copy();
    copy.header = value;
    return copy;
  }

  /** Reads a model's integer variables as continuous ones, where it would be refused. */
  public ReadOptions withRelaxation(boolean value) {
    ReadOptions copy = copy();
    copy.relaxation = value;
    return copy;
  }

  /**
   * Fixes a table's separator. A space stands for any run of spaces and tabs.
   *
   * @throws IllegalArgumentException unless it is a comma, semicolon, vertical bar, tab or space
   */
  public ReadOptions withSeparator(char value) {
    if (Separators.KNOWN.indexOf(value) < 0) {
      throw new IllegalArgumentException(
          "the separator must be a comma, semicolon, vertical bar, tab or space");
    }
    ReadOptions copy = copy();
    copy.separator = value;
    return copy;
  }

  /** Fixes the encoding of text that has no byte-order mark. */
  public ReadOptions withEncoding(Charset value) {
    ReadOptions copy = copy();
    copy.encoding = Objects.requireNonNull(value);
    return copy;
  }

  /** Sends each warning, which is safe for a terminal, to the listener and not to the log. */
  public ReadOptions withWarnings(Consumer<String> listener) {
    ReadOptions copy = copy();
    copy.warnings = Objects.requireNonNull(listener);
    return copy;
  }

  boolean vectorsInRows() {
    return vectorsInRows;
  }

  boolean rowLabels() {
    return rowLabels;
  }

  boolean commonRows() {
    return commonRows;
  }

  boolean header() {
    return header;
  }

  boolean relaxation() {
    return relaxation;
  }

  /** Returns the separator, or 0 if it is to be detected. */
  char separator() {
    return separator;
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  void warn(String message) {
    String safe = SafeText.forTerminal(message);
    if (warnings == null) {
      System.getLogger("dev.bicone.formats").log(System.Logger.Level.WARNING, safe);
    } else {
      warnings.accept(safe);
    }
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.vectorsInRows = vectorsInRows;
    copy.rowLabels = rowLabels;
    copy.commonRows = commonRows;
    copy.header = header;
    copy.relaxation = relaxation;
    copy.separator = separator;
    copy.encoding = encoding;
    copy.warnings = warnings;
    return copy;
  }
}
