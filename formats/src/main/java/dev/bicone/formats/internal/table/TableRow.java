package dev.bicone.formats.internal.table;

import dev.bicone.formats.internal.text.Decimals;
import dev.bicone.formats.internal.text.DecodedText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cells of one record of a table, as spans of one buffer, without their surrounding blanks. */
public final class TableRow {
  private char[] chars = new char[64];
  private int[] ends = new int[16];
  private boolean[] quoted = new boolean[16];
  private int count;
  private int margin;
  private long line;

  public void begin(long line) {
    this.line = line;
    count = 0;
    margin = 0;
  }

  /** Returns the characters held, counting one for each separator. */
  int length() {
    return offset(count) + count;
  }

  public void add(char[] buffer, int from, int to, boolean inQuotes) {
    while (!inQuotes && from < to && DecodedText.isBlank(buffer[from])) {
      from++;
    }
    while (!inQuotes && from < to && DecodedText.isBlank(buffer[to - 1])) {
      to--;
    }
    int start = offset(count);
    int end = start + to - from;
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, end + end / 2);
    }
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * count);
      quoted = Arrays.copyOf(quoted, 2 * count);
    }
    System.arraycopy(buffer, from, chars, start, to - from);
    quoted[count] = inQuotes;
    ends[count++] = end;
  }

  private int offset(int stored) {
    return stored == 0 ? 0 : ends[stored - 1];
  }

  private int start(int cell) {
    return offset(margin + cell);
  }

  private int end(int cell) {
    return ends[margin + cell];
  }

  long line() {
    return line;
  }

  /** Returns the number of cells, with the empty ones at the end. */
  int cells() {
    return count - margin;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    int width = cells();
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  /** Hides the first cell. */
  void indent() {
    margin++;
  }

  boolean isEmpty(int cell) {
    return start(cell) == end(cell);
  }

  boolean isQuoted(int cell) {
    return quoted[margin + cell];
  }

  /** Returns whether the cell is in quotes that a decimal comma does not explain. */
  boolean isQuotedAsText(int cell) {
    return isQuoted(cell) && !(contains(cell, ',') && isNumber(cell));
  }

  boolean contains(int cell, char c) {
    for (int i = start(cell); i < end(cell); i++) {
      if (chars[i] == c) {
        return true;
      }
    }
    return false;
  }

  String text(int cell) {
    return new String(chars, start(cell), end(cell) - start(cell));
  }

  /** Returns a new list of the cells up to the last that is not empty. */
  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int cell = 0, width = width(); cell < width; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  /** Returns the cell as a number with that decimal mark, or NaN. */
  double number(int cell, char mark) {
    int from = start(cell);
    int to = end(cell);
    if (isQuoted(cell) && from < to && (chars[from] == ' ' || chars[to - 1] == ' ')) {
      char[] stripped = text(cell).strip().toCharArray();
      return Decimals.parse(stripped, 0, stripped.length, mark);
    }
    return Decimals.parse(chars, from, to, mark);
  }

  /** Returns the cell as a number with either decimal mark, or NaN. */
  double number(int cell) {
    double value = number(cell, '.');
    return Double.isNaN(value) ? number(cell, ',') : value;
  }

  boolean isNumber(int cell) {
    return !Double.isNaN(number(cell));
  }

  /** Returns whether the cell is neither a number nor stands for a missing one. */
  boolean isWord(int cell) {
    return !isNumber(cell) && !Decimals.isMissing(text(cell));
  }

  /** Returns whether the row starts as a comment does. Excel's {@code #N/A} is none. */
  boolean isComment() {
    return cells() > 0
        && !isEmpty(0)
        && !isQuoted(0)
        && (chars[start(0)] == '#' || chars[start(0)] == '%')
        && !Decimals.isMissing(text(0));
  }

  /**
   * Drops a comment that follows a number: {@code 5 # why} or {@code 5 % why}. A percent sign needs
   * a blank and a word after it, so that {@code 5 %} stays an error.
   */
  void dropTrailingComment() {
    for (int i = offset(margin), cell = 0; i < offset(count); i++) {
      if (chars[i] == '#' || chars[i] == '%') {
        while (end(cell) <= i) {
          cell++;
        }
        if (!isQuoted(cell) && !Decimals.isMissing(text(cell)) && opensComment(cell, i)) {
          ends[margin + cell] = blanksBefore(i, start(cell));
          count = margin + cell + 1;
          return;
        }
      }
    }
  }

  private boolean opensComment(int cell, int at) {
    boolean afterNumber =
        at == start(cell)
            ? cell > 0 && isNumber(cell - 1)
            : DecodedText.isBlank(chars[at - 1])
                && !Double.isNaN(
                    Decimals.parse(chars, start(cell), blanksBefore(at, start(cell)), '.'));
    boolean beforeWord =
        at + 1 < end(cell)
            ? DecodedText.isBlank(chars[at + 1])
            : at == start(cell) && cell + 1 < cells() && isWord(cell + 1);
    return afterNumber && (chars[at] == '#' || beforeWord);
  }

  private int blanksBefore(int at, int limit) {
    while (at > limit && DecodedText.isBlank(chars[at - 1])) {
      at--;
    }
    return at;
  }

  /** Returns the first cell that is not empty, or is in quotes. */
  int lead() {
    int lead = 0;
    while (lead < cells() - 1 && isEmpty(lead) && !isQuoted(lead)) {
      lead++;
    }
    return lead;
  }

  /** Returns how many of so many cells from the lead are numbers. */
  int numbers(int limit) {
    int numbers = 0;
    int lead = lead();
    for (int cell = lead; cell < cells() && cell - lead < limit; cell++) {
      numbers += isNumber(cell) ? 1 : 0;
    }
    return numbers;
  }

  /** Returns whether any of so many cells after the lead is a word. */
  boolean hasLaterWord(int limit) {
    int lead = lead();
    for (int cell = lead + 1; cell < cells() && cell - lead < limit; cell++) {
      if (isWord(cell)) {
        return true;
      }
    }
    return false;
  }
}
