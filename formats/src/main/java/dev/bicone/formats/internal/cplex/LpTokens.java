package dev.bicone.formats.internal.cplex;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.program.ParsedProgram;
import dev.bicone.formats.internal.text.Decimals;
import dev.bicone.formats.internal.text.DecodedText;
import dev.bicone.formats.internal.text.FieldLines;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a CPLEX LP file, one at a time. */
final class LpTokens {
  /** What a token is. A label is a name with its colon; a keyword is given by its section. */
  enum Kind {
    NAME,
    LABEL,
    NUMBER,
    SIGN,
    RELATION,
    KEYWORD,
    END_OF_FILE
  }

  static final String LP_SOLVE =
      "this looks like lp_solve's .lp language, which is not CPLEX LP; convert it with lp_solve -wfmps";

  private static final String DELIMITERS = "+-<>=:*^";

  /** Solvers allow a name 255 characters. */
  private static final int LONGEST_SUBSCRIPT = 255;

  /** A keyword is a whole word, which no colon follows. */
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?:subject\\s+to|such\\s+that|lazy\\s+constraints|general\\s+constraints|user\\s+cuts):?(?=\\s|$)"
              + "|(?:m(?:in|ax)(?:imi[sz]e|imum)?|st\\.?|s\\.t\\.?|bounds?|gen(?:erals?)?|integers?"
              + "|bin(?:ary|aries)?|semi(?:s|-continuous)?|sos[12]?|pwlobj|end)(?=\\s|$)(?!\\s*:)",
          Pattern.CASE_INSENSITIVE);

  private final FieldLines lines;
  private final ParsedProgram model;
  private String line = "";
  private int position;
  private Kind kind = Kind.END_OF_FILE;
  private String text = "";
  private double number;
  private boolean startsLine;

  /** The last keyword, and how far the first was indented. */
  private String section = "";

  private int keywordIndent;

  LpTokens(FieldLines lines, ParsedProgram model) {
    this.lines = lines;
    this.model = model;
  }

  boolean is(Kind wanted) {
    return kind == wanted;
  }

  /** Returns the token; for a relation, one of {@code <}, {@code >} and {@code =}. */
  String text() {
    return text;
  }

  double number() {
    return number;
  }

  boolean startsLine() {
    return startsLine;
  }

  long line() {
    return lines.number();
  }

  BadFileException expected(String what) {
    if (kind == Kind.END_OF_FILE) {
      return lines.error("expected " + what + ", but the file is cut short");
    }
    return lines.error(
        line.strip().endsWith(";")
            ? LP_SOLVE
            : "expected " + what + ", but found " + Quoting.quote(text));
  }

  void advance() throws IOException {
    skipBlanks();
    startsLine = position == line.length();
    while (position == line.length()) {
      if (!lines.next()) {
        kind = Kind.END_OF_FILE;
        return;
      }
      line = lines.line();
      line = line.indexOf('\\') < 0 ? line : line.substring(0, line.indexOf('\\'));
      position = 0;
      skipBlanks();
    }
    int start = position;
    char c = peek(0);
    if (startsLine && Character.isLetter(c) && scanKeyword()) {
      return;
    } else if (c == '-' && peek(1) == '>') {
      throw model.unsupported(line(), "indicator constraints");
    } else if (c == '[' || c == '^') {
      throw model.unsupported(line(), "quadratic terms");
    } else if (c == '+' || c == '-') {
      take(Kind.SIGN, start, ++position);
    } else if (c == '<' || c == '>' || c == '=') {
      scanRelation();
    } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
      scanNumber();
    } else {
      scanName();
    }
  }

  private boolean scanKeyword() {
    Matcher keyword = KEYWORD.matcher(line).region(position, line.length());
    if (!keyword.lookingAt()
        || isVariable(keyword.group(), line.substring(keyword.end()).strip())) {
      return false;
    }
    if (section.isEmpty()) {
      keywordIndent = position;
    }
    kind = Kind.KEYWORD;
    text = keyword.group().toLowerCase(Locale.ROOT);
    section = text;
    // Gurobi follows the heading of lazy constraints with their level.
    boolean levelled =
        text.startsWith("lazy") && line.substring(keyword.end()).strip().matches("[123]");
    position = levelled ? line.length() : keyword.end();
    return true;
  }

  /** Returns whether a word such as {@code st} or {@code end} names a variable where it stands. */
  private boolean isVariable(String word, String rest) {
    if (section.isEmpty() || word.indexOf(' ') >= 0) {
      return false;
    }
    char next = rest.isEmpty() ? ' ' : rest.charAt(0);
    if (kind == Kind.SIGN || "<>=".indexOf(next) >= 0 || rest.equalsIgnoreCase("free")) {
      return true;
    }
    boolean known = model.find(word) != null;
    boolean inObjective = section.startsWith("m");
    if (next == '+' || next == '-') {
      // Only the first constraint and the first bound can share a line with their heading.
      boolean relates = rest.contains("<") || rest.contains(">") || rest.contains("=");
      String lower = word.toLowerCase(Locale.ROOT);
      return lower.startsWith("bound") ? known || !relates : !(inObjective && relates);
    }
    // Writers indent everything but the headings.
    boolean opensObjective =
        inObjective && rest.isEmpty() && (kind == Kind.KEYWORD || kind == Kind.LABEL);
    // A long objective may be broken after a coefficient, but one may also end in a constant.
    boolean followsCoefficient =
        inObjective && rest.isEmpty() && kind == Kind.NUMBER && !word.matches("(?i)s\\.?t\\.?");
    return position > keywordIndent && (known || opensObjective || followsCoefficient);
  }

  private void scanRelation() {
    char first = line.charAt(position++);
    char second = peek(0);
    boolean reversed = first == '=' && (second == '<' || second == '>');
    position += reversed || second == '=' ? 1 : 0;
    kind = Kind.RELATION;
    text = String.valueOf(reversed ? second : first);
  }

  /** A coefficient may touch its name, so a letter e belongs to it only before digits. */
  private void scanNumber() throws BadFileException {
    int start = position;
    while (isDigit(peek(0)) || peek(0) == '.') {
      position++;
    }
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      position += 1 + sign;
      while (isDigit(peek(0))) {
        position++;
      }
    }
    take(Kind.NUMBER, start, position);
    number = Decimals.parse(text);
    if (peek(0) == ':') {
      position++;
      kind = Kind.LABEL;
    } else if (Double.isNaN(number) || peek(0) == ',') {
      throw lines.error(Decimals.complaint(peek(0) == ',' ? line.substring(start) : text));
    }
  }

  private void scanName() throws BadFileException {
    int start = position;
    int colon = startsLine ? labelEnd() : -1;
    if (colon > start) {
      position = colon;
    }
    while (position < line.length()
        && !DecodedText.isBlank(peek(0))
        && DELIMITERS.indexOf(peek(0)) < 0) {
      position = position > start ? subscriptEnd() : position + 1;
    }
    take(Kind.NAME, start, Math.max(position, start + 1));
    if (position == start || text.equals(";") || (text.startsWith("(") && !text.contains(")"))) {
      throw expected("a name or a number");
    }
    skipBlanks();
    if (peek(0) == ':') {
      position++;
      kind = Kind.LABEL;
    } else if (Decimals.isInfinity(text)) {
      kind = Kind.NUMBER;
      number = Double.POSITIVE_INFINITY;
    }
  }

  /** Returns the colon that ends a label such as {@code cap-1:}, or -1. */
  private int labelEnd() {
    int end = position;
    while (end < line.length()
        && !DecodedText.isBlank(line.charAt(end))
        && "<>=:[(".indexOf(line.charAt(end)) < 0) {
      end++;
    }
    return peek(end - position) == ':' ? end : -1;
  }

  /**
   * Returns the position past a subscript such as {@code [New-York]} that opens here, or else past
   * one character. Only square brackets may hold blanks, since CPLEX allows a lone parenthesis.
   */
  private int subscriptEnd() {
    int pair = "[({".indexOf(peek(0));
    int depth = 0;
    for (int i = position;
        pair >= 0 && i < Math.min(line.length(), position + LONGEST_SUBSCRIPT);
        i++) {
      char c = line.charAt(i);
      depth += c == peek(0) ? 1 : c == "])}".charAt(pair) ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      } else if (pair > 0 && DecodedText.isBlank(c)) {
        break;
      }
    }
    return position + 1;
  }

  private void take(Kind found, int start, int end) {
    kind = found;
    text = line.substring(start, end);
  }

  private void skipBlanks() {
    while (position < line.length() && DecodedText.isBlank(peek(0))) {
      position++;
    }
  }

  private char peek(int ahead) {
    return position + ahead < line.length() ? line.charAt(position + ahead) : '\n';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
