package dev.bicone.formats.internal.table;

import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.text.HeadingWords;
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
      boolean adjoins = !rows.isEmpty() && row.line() + 1 == above.get(k + 1).line();
      if (adjoins && rows.size() == 1 && namesPairs(row, rows.get(0))) {
        rows.set(0, pairsNamed(row, rows.get(0)));
        break;
      } else if (!rows.isEmpty() && !(adjoins && fitsOver(row, above.get(k + 1)))) {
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

  /**
   * Returns whether {@code Leaf,,Soil,,} stands over {@code nm,Abs,nm,Abs,}, as a Cary writes it. A
   * lone name may be a title, so it needs a unit below it and the separator that ends those lines.
   */
  private static boolean namesPairs(TableRow upper, TableRow lower) {
    int width = lower.width();
    if (width % 2 != 0 || upper.width() != width - 1 || !HeadingWords.namesScale(lower.text(0))) {
      return false;
    }
    for (int cell = 0; cell < width; cell++) {
      boolean named = cell < width - 1 && !upper.isEmpty(cell);
      if (named != (cell % 2 == 0) || !lower.text(cell).equals(lower.text(cell % 2))) {
        return false;
      }
    }
    return width > 2
        || (RowPatterns.holdsUnits(lower) && lower.cells() > width && upper.cells() > width);
  }

  /** Returns the lower row, with each spectrum called by the name above its axis. */
  private static TableRow pairsNamed(TableRow upper, TableRow lower) {
    TableRow names = new TableRow();
    names.begin(lower.line());
    for (int cell = 0; cell < lower.width(); cell++) {
      String name = cell % 2 == 0 ? lower.text(cell) : upper.text(cell - 1);
      names.add(name.toCharArray(), 0, name.length(), false);
    }
    return names;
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
