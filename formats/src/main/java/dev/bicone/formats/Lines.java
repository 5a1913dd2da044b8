package dev.bicone.formats;

import java.io.IOException;
import java.util.Arrays;

/** Text a line at a time, each split at blanks into fields, without a string for a number. */
final class Lines {
  static final String TOO_LONG = "the line is longer than the limit of ";

  private final Input input;
  private final Text text;
  private char[] buffer = new char[1 << 14];
  private int filled;
  private int start;
  private int end;
  private int position;
  private boolean afterReturn;
  private long number;
  private int[] bounds = new int[16];
  private int count;

  Lines(Input input, Text text) {
    this.input = input;
    this.text = text;
  }

  /** Moves to the next line that is not blank, and returns whether there is one. */
  boolean next() throws IOException {
    while (advance()) {
      split();
      if (count > 0) {
        return true;
      }
    }
    count = 0;
    return false;
  }

  private boolean advance() throws IOException {
    start = position;
    while (position < filled || fill()) {
      char c = buffer[position++];
      if (c == '\n' && afterReturn && position == start + 1) {
        start = position;
        afterReturn = false;
      } else if (c == '\n' || c == '\r') {
        afterReturn = c == '\r';
        end = position - 1;
        number++;
        return true;
      }
    }
    end = position;
    number += end > start ? 1 : 0;
    return end > start;
  }

  private boolean fill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      position -= start;
      start = 0;
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, longerLine(input, number + 1, filled + 1));
    }
    int read = text.read(buffer, filled, buffer.length - filled);
    filled += Math.max(read, 0);
    return read > 0;
  }

  /** Returns a capacity for a line of at least that many characters, or refuses the line. */
  static int longerLine(Input input, long line, int needed) throws FormatException {
    // While it grows, a line takes up to twenty times its length with the bounds of its fields.
    long longest = Math.min(Runtime.getRuntime().maxMemory() / 32, 1 << 29);
    if (needed > longest) {
      throw input.error(line, TOO_LONG + longest + " characters");
    }
    return (int) Math.min(2L * needed, longest);
  }

  private void split() {
    count = 0;
    int i = start;
    while (i < end) {
      if (Text.isBlank(buffer[i])) {
        i++;
        continue;
      }
      if (2 * count == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      }
      bounds[2 * count] = i;
      while (i < end && !Text.isBlank(buffer[i])) {
        i++;
      }
      bounds[2 * count++ + 1] = i;
    }
  }

  /** Returns the line's number, from 1. */
  long number() {
    return number;
  }

  String line() {
    return new String(buffer, start, end - start);
  }

  boolean isIndented() {
    return bounds[0] > start;
  }

  /** Returns the number of fields; 0 after the last line. */
  int count() {
    return count;
  }

  char initial(int field) {
    return buffer[bounds[2 * field]];
  }

  String field(int field) {
    return new String(buffer, bounds[2 * field], bounds[2 * field + 1] - bounds[2 * field]);
  }

  double finite(int field) throws FormatException {
    double value = Decimals.parse(buffer, bounds[2 * field], bounds[2 * field + 1], '.');
    if (!Double.isFinite(value)) {
      throw error(Decimals.complaint(field(field)));
    }
    return value;
  }

  /** Returns a field that counts something. */
  long size(int field) throws FormatException {
    double value = finite(field);
    if (value < 0 || value != Math.rint(value)) {
      throw error(SafeText.quote(field(field)) + " is not a size");
    }
    return (long) value;
  }

  /** Returns, from 0, a field that counts from 1 up to the limit. */
  int index(int field, long limit, String what) throws FormatException {
    double value = finite(field);
    if (value < 1 || value > limit || value != Math.rint(value)) {
      throw error(what + " " + SafeText.quote(field(field)) + " is not one of 1 to " + limit);
    }
    return (int) value - 1;
  }

  void expectFields(int expected, String what) throws FormatException {
    if (count != expected) {
      throw error("expected " + what + ", but found " + SafeText.quote(line().strip()));
    }
  }

  FormatException error(String reason) {
    return input.error(number, reason);
  }
}
