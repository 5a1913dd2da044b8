package dev.bicone.formats.internal.table;

import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.matrix.LabelSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of names above a table's numbers. */
final class TableHeader {
  /** Names, groups and units. Rows further up are settings. */
  private static final int MOST_ROWS = 4;

  /** Nearest to the numbers first. */
  private final List<TableRow> rows = new ArrayList<>();

  private final boolean quotesNumbers;

  /** Takes the rows that stand together at the end of those above the numbers. */
  TableHeader(List<TableRow> above, boolean quotesNumbers) {
    this.quotesNumbers = quotesNumbers;
    for (int k = above.size() - 1;
        k >= 0 && rows.size() < MOST_ROWS && !RowPatterns.isMarker(above.get(k));
        k--) {
      TableRow row = above.get(k);
      if (!rows.isEmpty()
          && (row.line() + 1 != above.get(k + 1).line() || !fitsOver(row, above.get(k + 1)))) {
        break;
      }
      rows.add(row);
    }
    // Units are names only where there are no others.
    while (rows.size() > 1 && RowPatterns.holdsUnits(rows.get(0))) {
      rows.remove(0);
    }
  }

  /**
   * Returns the names that the settings {@code X Units} and {@code Y Units} give to the two columns
   * of a spectrum, or else the fallback.
   */
  static TableHeader ofUnits(List<TableRow> settings, TableHeader fallback) {
    TableRow names = new TableRow();
    for (TableRow row : settings) {
      String key = names.cells() == 0 ? "X" : "Y";
      if (names.cells() < 2 && row.text(0).regionMatches(true, 0, key, 0, 1)) {
        String line = String.join(" ", row.texts());
        String unit = line.replaceFirst("(?i)^. ?units[\\s:=]+", "");
        if (!unit.equals(line)) {
          names.add(unit.toCharArray(), 0, unit.length(), false);
        }
      }
    }
    return names.width() == 2 ? new TableHeader(List.of(names), false) : fallback;
  }

  private static boolean fitsOver(TableRow upper, TableRow lower) {
    return upper.width() == lower.width()
        || (upper.width() > lower.width() && RowPatterns.holdsUnits(lower));
  }

  /** Returns the row that is nearest to the numbers and holds no units, or null. */
  @Nullable TableRow main() {
    return rows.isEmpty() ? null : rows.get(0);
  }

  /** Returns the main row's width, in which a name may be empty if it is in quotes; or 0. */
  int width() {
    return rows.isEmpty() ? 0 : namedWidth(rows.get(0));
  }

  private int namedWidth(TableRow row) {
    int named = row.cells();
    while (named > row.width() && !(row.isQuoted(named - 1) && !quotesNumbers)) {
      named--;
    }
    return named;
  }

  /** Hides an empty first column. */
  void indent() {
    for (TableRow row : rows) {
      if (row.isEmpty(0) && row.cells() > 1) {
        row.indent();
      }
    }
  }

  void drop() {
    rows.clear();
  }

  /** Returns what the main row calls a column of a table so wide; a short row lacks the first. */
  String name(int column, int tableWidth) {
    return rows.isEmpty() ? "" : name(rows.get(0), column, tableWidth);
  }

  private String name(TableRow row, int column, int tableWidth) {
    int cell = column - (width() == tableWidth - 1 ? 1 : 0);
    return cell < 0 || cell >= row.cells() ? "" : Quoting.unguard(row.text(cell).replace("\0", ""));
  }

  /** Returns the names of those columns. */
  LabelSet names(int[] columns, int tableWidth) {
    List<LabelSet> sets = new ArrayList<>();
    for (TableRow row : rows) {
      List<String> names = new ArrayList<>(columns.length);
      for (int column : columns) {
        names.add(name(row, column, tableWidth));
      }
      sets.add(LabelSet.of("", names));
    }
    return LabelSet.among(sets);
  }
}
