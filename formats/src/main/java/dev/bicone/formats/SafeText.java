package dev.bicone.formats;

/** Keeps text from a file from acting on the terminal or spreadsheet that shows it. */
public final class SafeText {
  /** Enough of a file's text to recognise it in a message. */
  private static final int LONGEST_QUOTE = 60;

  private static final String FORMULA_STARTS = "=+-@\t\r";

  private SafeText() {}

  /** Returns the text with control codes, line breaks and direction marks spelled as escapes. */
  public static String forTerminal(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (acts(c)) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  private static boolean acts(char c) {
    boolean breaksOrReorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return Character.isISOControl(c) || breaksOrReorders;
  }

  /** Returns the start of the text, in quotes, for a message. */
  static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  /** Puts an apostrophe before a label that a spreadsheet would take for a formula. */
  static String guard(String label) {
    return isFormulaAfterApostrophes(label) ? "'" + label : label;
  }

  /** Undoes {@link #guard}. */
  static String unguard(String cell) {
    return cell.startsWith("'") && isFormulaAfterApostrophes(cell) ? cell.substring(1) : cell;
  }

  private static boolean isFormulaAfterApostrophes(String text) {
    int i = 0;
    while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) == ' ')) {
      i++;
    }
    return i < text.length() && FORMULA_STARTS.indexOf(text.charAt(i)) >= 0;
  }
}
