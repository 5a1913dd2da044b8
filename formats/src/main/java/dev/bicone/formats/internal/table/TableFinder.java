package dev.bicone.formats.internal.table;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.Input;
import dev.bicone.formats.internal.text.Decimals;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Finds the table among a file's first rows. Its core is the run of like rows with the most
 * numbers. Rows next to that run stay in the table, and so are refused if they are wrong, unless
 * they are plainly a header, a title or a setting.
 */
final class TableFinder {
  /** A row such as {@code Gain,5} may be a setting, and counts for this share of a number. */
  private static final double SETTING_WEIGHT = 0.1;

  /** So many rows of numbers are a table, and so many lines of text part it from what is above. */
  private static final int FEW_ROWS = 3;

  /** A column of text has at least this many different words for each number in it. */
  private static final int WORDS_PER_NUMBER = 4;

  private final Input input;
  private final List<TableRow> head;
  private final BitSet textColumns = new BitSet();
  private final TableRow model;
  private final boolean leadsWithNumbers;
  private final int settingsStart;
  private int start;
  private int end;

  TableFinder(Input input, List<TableRow> head, boolean spaced) throws BadFileException {
    this.input = input;
    this.head = head;
    findCore();
    model = head.get(end - 1);
    int numbered = 0;
    for (TableRow row : head.subList(start, end)) {
      numbered += RowPatterns.startsWithNumber(row) && !row.isQuoted(row.lead()) ? 1 : -1;
    }
    leadsWithNumbers = numbered >= 0 && RowPatterns.startsWithNumber(model);
    // One line of prose with a number in it is no table.
    if (!spaced || end - start > 1) {
      findTextColumns();
      findListColumns();
    }
    while (start < end - 1 && !belongs(start)) {
      start++;
    }
    extendUpward();
    settingsStart = start;
    skipSettings();
    while (end < head.size() && numbers(head.get(end)) > 0 && !isRemark(head.get(end))) {
      end++;
    }
  }

  /** Returns the first row that is not plainly above the numbers. */
  int start() {
    return start;
  }

  /** Returns the rows above the numbers, of which the last may be a header. */
  List<TableRow> above() {
    return head.subList(0, settingsStart < start ? 0 : start);
  }

  /** Returns where the rows end that may be taken as typical. */
  int end() {
    return end;
  }

  /** Returns the columns after the first that hold text. */
  BitSet textColumns() {
    return textColumns;
  }

  private static int numbers(TableRow row) {
    return RowPatterns.isMarker(row) ? 0 : row.numbers(RowPatterns.TELLING_CELLS);
  }

  private void findCore() throws BadFileException {
    double best = 0;
    for (int from = 0, to; from < head.size(); from = Math.max(to, from + 1)) {
      double weight = 0;
      for (to = from; to < head.size() && isAlike(head.get(from), head.get(to)); to++) {
        int numbers = numbers(head.get(to));
        if (numbers == 0) {
          break;
        }
        weight +=
            numbers > 1 || RowPatterns.startsWithNumber(head.get(to)) ? numbers : SETTING_WEIGHT;
      }
      if (weight > best) {
        best = weight;
        start = from;
        end = to;
      }
    }
    if (best == 0) {
      takeRowsWithoutNumbers();
    }
  }

  private static boolean isAlike(TableRow one, TableRow other) {
    return one.cells() == other.cells() || one.width() == other.width();
  }

  /** Bounds may all be infinite, and a point may be missing in every row. */
  private void takeRowsWithoutNumbers() throws BadFileException {
    TableRow last = head.get(head.size() - 1);
    int cell = last.width() > 1 ? 1 : 0;
    if (!input.options().keepsGaps || last.isWord(cell)) {
      throw input.error(
          last.line(), "no row of numbers was found: " + Decimals.complaint(last.text(cell)));
    }
    end = head.size();
    start = end - 1;
  }

  private void findTextColumns() {
    // The first row may be a header that has numbers among its names.
    List<TableRow> rows = head.subList(end - start > 2 ? start + 1 : start, end);
    for (int cell = model.lead() + 1; cell < model.cells(); cell++) {
      // A column that starts and ends with a number is passed quickly, since there may be many.
      if (!(model.isNumber(cell) && cell < rows.get(0).cells() && rows.get(0).isNumber(cell))) {
        textColumns.set(cell, isText(rows, cell));
      }
    }
  }

  /**
   * A gene's exons start at {@code 100;300} and end at {@code 200;900}, and a gene of one exon has
   * plain numbers there. One such cell alone may be a slip.
   */
  private void findListColumns() {
    for (TableRow row : head.subList(start, end)) {
      BitSet lists = new BitSet();
      for (int cell = 1; cell < Math.min(row.cells(), RowPatterns.TELLING_CELLS); cell++) {
        lists.set(cell, row.contains(cell, ';') && row.text(cell).matches("\\d+;[\\d;]+"));
      }
      if (lists.cardinality() > 1 && row.isWord(0)) {
        textColumns.or(lists);
      }
    }
  }

  private static boolean isText(List<TableRow> rows, int cell) {
    Set<String> words = new HashSet<>();
    int numbers = 0;
    for (TableRow row : rows) {
      if (cell < row.cells() && row.isWord(cell) && !RowPatterns.isFailedNumber(row.text(cell))) {
        words.add(row.text(cell));
      } else if (cell < row.cells() && !Decimals.isMissing(row.text(cell))) {
        numbers++;
      }
    }
    return words.size() > WORDS_PER_NUMBER * numbers;
  }

  private void extendUpward() {
    while (start > 0 && belongs(start - 1)) {
      start--;
    }
    int textLines = 0;
    int run = 0;
    for (int k = start - 1; k >= 0; k--) {
      TableRow row = head.get(k);
      boolean plain = numbers(row) > 0 && !hasWordForNumber(row);
      run = plain && RowPatterns.startsWithNumber(row) ? run + 1 : 0;
      boolean alike =
          plain
              && row.width() == model.width()
              && RowPatterns.startsWithNumber(row) == RowPatterns.startsWithNumber(model);
      boolean apart = head.get(start).line() - row.line() > start - k;
      boolean setting = !leadsWithNumbers && row.width() == 2 && apart;
      if (alike && !setting && (textLines < FEW_ROWS || run >= FEW_ROWS)) {
        // Text in the midst of the numbers is refused when the reader comes to it.
        start = k;
      } else if (run == FEW_ROWS) {
        input.warn(
            row.line(),
            "these numbers are left out, since a larger table follows on line "
                + head.get(start).line());
      }
      textLines += plain ? 0 : 1;
    }
  }

  /** Passes lines such as {@code Pixels,2048} on top of two columns of numbers. */
  private void skipSettings() {
    int first = start;
    while (first < end
        && head.get(first).width() == 2
        && head.get(first).isWord(0)
        && !head.get(first).isQuoted(0)
        && numbers(head.get(first)) == 1
        && !RowPatterns.isFailedNumber(head.get(first).text(0))) {
      first++;
    }
    if (first == start || first == end) {
      return;
    }
    for (TableRow row : head.subList(first, end)) {
      if (!row.isNumber(0)) {
        return;
      }
    }
    // Whole numbers could be labels, as the words are, and a single line could be a header.
    boolean apart = head.get(first).line() > head.get(first - 1).line() + 1;
    if (apart || (first - start > 1 && !RowPatterns.isWhole(head.get(first), 0))) {
      start = first;
    }
  }

  private boolean hasWordForNumber(TableRow row) {
    for (int cell = row.lead() + 1;
        cell < Math.min(row.width(), RowPatterns.TELLING_CELLS);
        cell++) {
      if (!textColumns.get(cell) && row.isWord(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a row that stands at the top of the numbers was meant as one of them. */
  private boolean belongs(int k) {
    TableRow row = head.get(k);
    boolean loneCount =
        row.cells() == 1 && model.width() > 1 && k > 0 && head.get(k - 1).width() != model.width();
    if (loneCount
        || isRemark(row)
        || (numbers(row) == 0
            && (!isAlike(row, model) || (RowPatterns.holdsUnits(row) && !hasLabelOrNumber(row))))) {
      return false;
    }
    int balance = 0;
    boolean anyValue = false;
    for (int cell = 0; cell < Math.min(row.width(), RowPatterns.TELLING_CELLS); cell++) {
      boolean mayBeLabel =
          textColumns.get(cell) || (cell == row.lead() && row.cells() > 1 && !row.isNumber(cell));
      if (!mayBeLabel && !row.isEmpty(cell)) {
        boolean value = !row.isWord(cell) || RowPatterns.isCensored(row.text(cell));
        balance += value ? 1 : -1;
        anyValue |= value;
      }
    }
    // A label alone is a row of empty cells only below a header. On top it is a title.
    return anyValue
        ? balance >= 0
        : balance == 0
            && !leadsWithNumbers
            && k > 0
            && head.get(k - 1).width() == model.width()
            && numbers(head.get(k - 1)) == 0;
  }

  private boolean hasLabelOrNumber(TableRow row) {
    String first = row.text(0);
    return !leadsWithNumbers
        && RowPatterns.hasLetterOrDigit(first)
        && !first.toLowerCase(Locale.ROOT).startsWith("unit");
  }

  /** Returns whether a row is a line such as {@code Pixels: 2048} beside rows of numbers alone. */
  private boolean isRemark(TableRow row) {
    String first = row.text(row.lead());
    if (!leadsWithNumbers
        || !row.isWord(row.lead())
        || RowPatterns.isFailedNumber(first)
        || row.isQuoted(row.lead())) {
      return false;
    }
    return row.width() != model.width()
        || first.endsWith(":")
        || first.endsWith("=")
        || hasWordForNumber(row);
  }
}
