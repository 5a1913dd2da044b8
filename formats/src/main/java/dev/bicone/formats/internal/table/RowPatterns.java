package dev.bicone.formats.internal.table;

import dev.bicone.formats.internal.text.Decimals;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** What a row's own cells suggest about its part in a table. */
final class RowPatterns {
  /** The cells of a row that are enough to tell numbers from names. */
  static final int TELLING_CELLS = 64;

  private static final String UNITS =
      " % unit units nm um \u00b5m cm-1 ev kev ms hz ppm ppb wt% counts count cps a.u. au abs %t %r mv tpm fpkm rpkm cpm mg/l mg/kg g/l ";

  private RowPatterns() {}

  /** Returns whether a header row gives units, or only rules the names off from the numbers. */
  static boolean holdsUnits(TableRow row) {
    for (int cell =
            row.width() > 1 && !row.text(0).toLowerCase(Locale.ROOT).startsWith("unit") ? 1 : 0;
        cell < row.width();
        cell++) {
      String text = row.text(cell).toLowerCase(Locale.ROOT);
      if (cell == 0 && text.startsWith("unit")) {
        return true;
      } else if (hasLetterOrDigit(text)
          && "([".indexOf(text.charAt(0)) < 0
          && !UNITS.contains(' ' + text + ' ')) {
        return false;
      }
    }
    return true;
  }

  static boolean hasLetterOrDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether the row is a line such as {@code >>>Begin Data<<<}, {@code [Data]} or {@code
   * !Series}.
   */
  static boolean isMarker(TableRow row) {
    String first = row.text(0);
    return !row.isQuoted(0)
        && (first.startsWith(">>")
            || first.startsWith("!")
            || (row.width() == 1 && first.startsWith("[")));
  }

  static boolean startsWithNumber(TableRow row) {
    return row.isNumber(row.lead());
  }

  /**
   * Returns whether the text is a result such as {@code <0.01}, which is below a limit of
   * detection.
   */
  static boolean isCensored(String text) {
    boolean compared = !text.isEmpty() && "<>\u2264\u2265".indexOf(text.charAt(0)) >= 0;
    String rest = (compared ? text.substring(1) : text).strip().toLowerCase(Locale.ROOT);
    return compared
        ? Decimals.leadingNumber(rest) > 0 || " lod loq dl ".contains(' ' + rest + ' ')
        : " n.d. bdl b.d.l. ".contains(' ' + rest + ' ');
  }

  /**
   * Returns whether a word such as {@code 12%}, {@code 5 mg} or {@code <0.01} was meant as a value.
   */
  static boolean isFailedNumber(String text) {
    int end = Decimals.leadingNumber(text);
    boolean plainTail = end > 0;
    for (int i = end; i < text.length(); i++) {
      plainTail &= !Character.isDigit(text.charAt(i));
    }
    return plainTail || resemblesAmount(text) || isCensored(text);
  }

  /** Returns whether the numbers from that cell on differ, and are whole or else rise or fall. */
  static boolean couldNameColumns(TableRow row, int from) {
    Set<String> seen = new HashSet<>();
    boolean whole = true;
    int trend = 0;
    for (int cell = from; cell < row.width(); cell++) {
      if (!seen.add(row.text(cell)) || !(row.isNumber(cell) || row.isWord(cell))) {
        return false;
      }
      whole &= row.isWord(cell) || isWhole(row, cell);
      trend += cell == from ? 0 : Double.compare(row.number(cell), row.number(cell - 1));
    }
    return whole || (seen.size() > 2 && Math.abs(trend) == seen.size() - 1);
  }

  /** Returns whether the cell is a number that is written without a decimal mark. */
  static boolean isWhole(TableRow row, int cell) {
    return row.number(cell) % 1 == 0 && !row.contains(cell, '.') && !row.contains(cell, ',');
  }

  /** Returns whether the cells are those that pandas gives to columns without names. */
  static boolean countsFromZero(TableRow row, int from) {
    for (int cell = from; cell < row.width(); cell++) {
      if (!row.text(cell).equals(Integer.toString(cell - from))) {
        return false;
      }
    }
    return true;
  }

  static boolean isEvenlySpaced(TableRow row) {
    int from = row.isNumber(0) ? 0 : 1;
    if (row.width() - from < 3) {
      return false;
    }
    double step = row.number(from + 1) - row.number(from);
    for (int cell = from + 2; cell < row.width(); cell++) {
      if (row.number(cell) - row.number(cell - 1) != step) {
        return false;
      }
    }
    return step >= 1;
  }

  static boolean hasFraction(TableRow row) {
    for (int cell = 0; cell < Math.min(row.width(), TELLING_CELLS); cell++) {
      if (row.isNumber(cell) && !isWhole(row, cell)) {
        return true;
      }
    }
    return false;
  }

  static boolean isQuotedThroughout(TableRow row) {
    boolean anyText = false;
    for (int cell = 0; cell < row.width(); cell++) {
      if (!row.isQuoted(cell) && !row.isEmpty(cell)) {
        return false;
      }
      anyText |= row.isQuotedAsText(cell);
    }
    return anyText;
  }

  /** Returns whether the text has only digits, and the marks of money, thousands or an error. */
  static boolean resemblesAmount(String text) {
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      if ("0123456789.,%$()' \u00a0\u00b1\u2019\u202f".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
