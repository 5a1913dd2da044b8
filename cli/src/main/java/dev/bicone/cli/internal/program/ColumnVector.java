package dev.bicone.cli.internal.program;

import dev.bicone.cli.internal.console.Console;
import dev.bicone.cli.internal.console.Phrases;
import dev.bicone.cli.internal.options.TableOptions;
import dev.bicone.cli.internal.shards.ShardHeading;
import dev.bicone.formats.Matrix;
import dev.bicone.formats.SafeText;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A cost or a point from a file: a row or a column with a value for each of a program's columns.
 */
final class ColumnVector {
  private final String file;
  private final double[] values;
  private final List<String> labels;
  private final boolean ignoresCase;

  private ColumnVector(String file, double[] values, List<String> labels, boolean ignoresCase) {
    this.file = file;
    this.values = values;
    this.labels = labels;
    this.ignoresCase = ignoresCase;
  }

  static ColumnVector read(String file, TableOptions table, Console console) throws IOException {
    Matrix read = Matrix.read(file, table.get(console));
    if (read.size() == 1) {
      return new ColumnVector(file, read.toArrays()[0], read.labels(), table.ignoreCase);
    }
    if (read.dimension() != 1) {
      throw new IllegalArgumentException(
          file + ": expected one row or one column of numbers, but found " + read);
    }
    double[][] entries = read.toArrays();
    double[] values = new double[entries.length];
    for (int j = 0; j < values.length; j++) {
      values[j] = entries[j][0];
    }
    return new ColumnVector(file, values, read.names(), table.ignoreCase);
  }

  /** Returns the columns' names: those of the rows' header, or else this file's labels, or none. */
  List<String> columnNames(ShardHeading rows) {
    return rows.labels().isEmpty() ? labels : rows.labels().subList(0, rows.dimension() - 1);
  }

  /** Says what was read, in a form that is safe for a terminal. */
  String describeWith(String source, ShardHeading rows, int count) {
    return SafeText.forTerminal(
        "read "
            + source
            + " as "
            + Phrases.count(count, "row")
            + " [a, b] and "
            + file
            + " as "
            + Phrases.count(values.length, "value")
            + (labels.isEmpty() || rows.labels().isEmpty()
                ? ", matched by position"
                : ", matched by label"));
  }

  /** Returns the values in the order of the rows' columns, by label where both files have some. */
  double[] matchedWith(ShardHeading rows) {
    if (values.length != rows.dimension() - 1) {
      throw new IllegalArgumentException(
          "%s has %s, so a row [a, b] needs %s entries, but those of %s have %s"
              .formatted(
                  file,
                  Phrases.count(values.length, "value"),
                  values.length + 1,
                  rows.file(),
                  rows.dimension()));
    }
    List<String> names = columnNames(rows);
    if (labels.isEmpty() || labels.equals(names)) {
      return values;
    }
    Map<String, Double> byLabel =
        ignoresCase ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
    for (int j = 0; j < values.length; j++) {
      byLabel.put(labels.get(j), values[j]);
    }
    double[] ordered = new double[values.length];
    for (int j = 0; j < ordered.length; j++) {
      // Removing it refuses a name that the header repeats.
      Double value = byLabel.remove(names.get(j));
      if (value == null) {
        throw new IllegalArgumentException(
            file + ": no label is left for the column '" + names.get(j) + "' of " + rows.file());
      }
      ordered[j] = value;
    }
    return ordered;
  }
}
