package dev.bicone.formats.internal.table;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.Input;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.TableDoubts;
import dev.bicone.formats.internal.text.HeadingWords;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a table's numbers start, and which cells are labels, judged from its first rows. */
final class TableLayout {
  /** Fewer numbers may rise or fall by chance. */
  private static final int SHORTEST_AXIS = 8;

  private final Input input;
  private final ReadSettings options;
  private final List<TableRow> head;
  private final int end;
  private final char separator;
  private final BitSet text;
  private final BitSet spacers = new BitSet();
  private TableHeader header;
  private int start;
  private int width;
  private int margin;
  private List<String> possibleHeader = List.of();
  private @Nullable String headerWarning;

  /**
   * Judges the rows, which are neither empty nor comments.
   *
   * @param gct what a GCT file says of itself, or null
   */
  TableLayout(Input input, List<TableRow> head, char separator, @Nullable GctPreamble gct)
      throws BadFileException {
    this.input = input;
    this.options = input.options();
    this.head = head;
    this.separator = separator;
    if (gct != null) {
      start = gct.firstDataRow();
      end = head.size();
      header = new TableHeader(List.of(head.get(GctPreamble.HEADER_ROW)), false);
      width = gct.width();
      text = new BitSet();
      text.set(0, gct.labelColumns());
      return;
    }
    TableFinder finder = new TableFinder(input, head, separator == ' ');
    start = finder.start();
    end = finder.end();
    header = new TableHeader(finder.above(), quotesNumbers());
    findMargin();
    if (start + 1 < end
        && header.width() < head.get(start).width()
        && (options.header || options.detectsHeader)
        && isNumericHeader()) {
      header = new TableHeader(List.of(head.get(start++)), quotesNumbers());
    }
    findWidth();
    if (width == 2 && header.width() != 2) {
      header = TableHeader.ofUnits(head.subList(0, start), header);
    }
    text = finder.textColumns().get(margin, margin + width);
    text.set(0, width > 1 && (options.rowLabels || hasLabels()));
    dropTitle();
    findOtherLabels();
    if (text.get(0) && !options.rowLabels) {
      warnOfNumbersAsLabels();
    }
    if (dataColumns().length == 0) {
      throw input.error(head.get(start).line(), "no column of numbers was found");
    }
  }

  /** Returns the rows of the head from the first that holds data. */
  List<TableRow> rest() {
    return head.subList(start, head.size());
  }

  private List<TableRow> data() {
    return head.subList(start, end);
  }

  /** Returns the cells of a row, with its labels. */
  int width() {
    return width;
  }

  /** Returns the empty columns to the left of the table. */
  int margin() {
    return margin;
  }

  int[] labelColumns() {
    return listed(text);
  }

  int[] dataColumns() {
    BitSet data = new BitSet();
    data.set(0, width);
    data.andNot(text);
    data.andNot(spacers);
    return listed(data);
  }

  private static int[] listed(BitSet columns) {
    int[] listed = new int[columns.cardinality()];
    for (int k = 0, cell = columns.nextSetBit(0); cell >= 0; cell = columns.nextSetBit(cell + 1)) {
      listed[k++] = cell;
    }
    return listed;
  }

  /** Returns the empty columns that part the others. */
  int[] spacerColumns() {
    return listed(spacers);
  }

  /**
   * Returns the names of the columns of numbers, or none. A comment above the numbers gives them if
   * it is plainly a header, as {@code #gene,T,B} is over a column of genes.
   */
  LabelSet names(@Nullable TableRow comment) {
    if (comment != null
        && header.main() == null
        && !options.vectorsInRows
        && separator != ' '
        && text.get(0)
        && comment.width() == width
        && HeadingWords.namesLabels(comment.text(0))) {
      return LabelSet.of("", namesIn(comment.texts()));
    }
    return header.names(dataColumns(), width);
  }

  String nameOf(int column) {
    return header.name(column, width);
  }

  /** Takes the comment that stands last above the numbers, if there is one. */
  TableDoubts doubts(@Nullable TableRow comment) {
    if (comment != null && header.main() == null && possibleHeader.isEmpty()) {
      possibleHeader = namesIn(comment.texts());
    }
    return new TableDoubts(possibleHeader, headerWarning, !text.get(0));
  }

  /** Returns a comment's names for the columns of numbers, if it has as many cells as a row. */
  private List<String> namesIn(List<String> cells) {
    String first = cells.get(0);
    int marks = 0;
    while (marks < first.length() && "#% ".indexOf(first.charAt(marks)) >= 0) {
      marks++;
    }
    cells.set(0, first.substring(marks));
    // The mark may stand alone, and blanks may part the names of a table that has tabs or commas.
    List<String> all = cells.size() == 1 ? List.of(cells.get(0).split("\\s+", -1)) : cells;
    all = all.size() == width + 1 && all.get(0).isEmpty() ? all.subList(1, all.size()) : all;
    List<String> names = new ArrayList<>();
    if (all.size() == width && !(separator == ' ' && all.get(0).isEmpty())) {
      for (int column : dataColumns()) {
        names.add(all.get(column));
      }
    }
    return names;
  }

  private boolean isNumericHeader() {
    TableRow first = head.get(start);
    TableRow second = head.get(start + 1);
    if (options.header || (RowPatterns.isQuotedThroughout(first) && !quotesNumbers())) {
      return true;
    }
    if (first.width() > 1 && first.isEmpty(0) && !second.isEmpty(0)) {
      return options.rowLabels
          || second.isWord(0)
          || RowPatterns.countsFromZero(first, 1)
          || isHeaderOverAxis(first);
    }
    String name = first.text(0);
    boolean worded = first.width() > 1 && first.isWord(0) && Character.isLetter(name.charAt(0));
    if (worded
        && !Character.isDigit(name.charAt(name.length() - 1))
        && first.width() == second.width()
        && (!first.isQuoted(0) || !second.isQuoted(0))
        && wordsBelow(start + 1) == 0) {
      input.warn(first.line(), "this row is taken as the header, since only it starts with a word");
      return true;
    }
    if (worded
        && HeadingWords.namesLabels(name)
        && !HeadingWords.namesLabels(second.text(0))
        && RowPatterns.couldNameColumns(first, 1)) {
      input.warn(
          first.line(),
          "this row is taken as the header, since it starts with "
              + Quoting.quote(name)
              + "; --no-header makes it data");
      return true;
    }
    boolean counts =
        RowPatterns.countsFromZero(first, 0)
            && first.width() > (RowPatterns.hasFraction(second) ? 1 : 2);
    boolean numbers =
        worded
            && first.width() > 2
            && !RowPatterns.hasFraction(first)
            && RowPatterns.couldNameColumns(first, 1)
            && ((first.number(1) == 1 && first.number(2) == 2)
                ? end - start > 3
                : allHaveFractions(start + 1));
    if (counts
        || numbers
        || (RowPatterns.isEvenlySpaced(first)
            && !RowPatterns.isEvenlySpaced(second)
            && RowPatterns.hasFraction(second))) {
      doubtHeader(first);
    }
    return false;
  }

  /** Judges a first row of numbers whose first cell is empty, which may also be a missing value. */
  private boolean isHeaderOverAxis(TableRow first) {
    if (end - start <= SHORTEST_AXIS
        || !RowPatterns.couldNameColumns(first, 1)
        || !firstColumnRunsOneWay(start + 1)) {
      return false;
    } else if (options.skipsMissing) {
      doubtHeader(first);
      return false;
    }
    input.warn(
        first.line(), "this row is taken as the header, since its cell above the axis is empty");
    return true;
  }

  private void doubtHeader(TableRow first) {
    headerWarning =
        BadFileException.message(
            input.source().name(),
            first.line(),
            "this row is read as data; if it names the columns, add --header");
  }

  private boolean firstColumnRunsOneWay(int from) {
    int trend = 0;
    for (int k = from + 1; k < end; k++) {
      double step = head.get(k).number(0) - head.get(k - 1).number(0);
      trend += step > 0 ? 1 : step < 0 ? -1 : 0;
    }
    return Math.abs(trend) == end - from - 1;
  }

  private boolean allHaveFractions(int from) {
    for (TableRow row : head.subList(from, end)) {
      if (!RowPatterns.hasFraction(row)) {
        return false;
      }
    }
    return end - from > 2;
  }

  /** Hides the empty columns of a sheet whose table does not start in column A. */
  private void findMargin() {
    while (isFirstColumnEmpty()) {
      margin++;
      for (TableRow row : data()) {
        row.indent();
      }
      header.indent();
    }
  }

  /** Returns whether a row of the head has had its margin hidden. */
  boolean isIndented(int restIndex) {
    return start + restIndex < end;
  }

  private boolean isFirstColumnEmpty() {
    for (TableRow row : data()) {
      if (!row.isEmpty(0) || row.isQuoted(0)) {
        return false;
      }
    }
    TableRow names = header.main();
    return names == null ? data().size() > 1 : names.isEmpty(0) || names.width() == 1;
  }

  /** A trailing separator is an empty cell if another row has something in that place. */
  private void findWidth() {
    TableRow names = header.main();
    int widest = names == null ? 0 : names.width();
    for (TableRow row : data()) {
      widest = Math.max(widest, row.width());
    }
    width = Math.min(widest, head.get(start).cells());
  }

  private boolean hasLabels() {
    int words = wordsBelow(start);
    if ((words > 0 && words > data().size() - words - gapsIn(0))
        || (isFirstColumnQuoted() && !quotesNumbers() && (words > 0 || options.detectsRowLabels))) {
      return true;
    }
    TableRow names = header.main();
    if (names == null || !options.detectsRowLabels) {
      return false;
    }
    // pandas and R leave their index without a name: an empty corner, or a header one cell short.
    if (header.width() != width - 1) {
      return header.width() == width && (names.isEmpty(0) || names.text(0).startsWith("Unnamed: "));
    }
    boolean counted = countsRows();
    boolean noTitle = names.isQuoted(0) || (names.width() > 1 && (counted || separator == '\t'));
    return noTitle && (counted || holdsWholeNumbers(0));
  }

  private boolean countsRows() {
    for (int k = 0; k < data().size(); k++) {
      if (data().get(k).number(0) != k + 1) {
        return false;
      }
    }
    return true;
  }

  /** Finds the columns of ids, which look like data, and the empty ones that part the others. */
  private void findOtherLabels() {
    int left = width - text.cardinality();
    for (int cell = 0; cell < width && left > 1; cell++) {
      if (text.get(cell)) {
        continue;
      }
      String name = nameOf(cell);
      // Whole numbers just before labels are ids, unless a name says otherwise and they do not
      // count.
      boolean beforeLabels =
          cell == 0
              && text.get(1)
              && (name.isEmpty() || HeadingWords.namesLabels(name) || countsRows());
      boolean empty =
          !head.get(start).isNumber(Math.min(cell, head.get(start).cells() - 1))
              && gapsIn(cell) == data().size();
      if (empty && header.main() != null && (name.isEmpty() || HeadingWords.namesRemarks(name))) {
        (name.isEmpty() ? spacers : text).set(cell);
        left--;
      } else if (options.detectsRowLabels
          && cell < RowPatterns.TELLING_CELLS
          && (beforeLabels || HeadingWords.namesIds(name))
          && holdsWholeNumbers(cell)) {
        text.set(cell);
        left--;
      }
    }
  }

  private boolean holdsWholeNumbers(int cell) {
    for (TableRow row : data()) {
      if (cell < row.cells() && row.isNumber(cell) && row.number(cell) % 1 != 0) {
        return false;
      }
    }
    return true;
  }

  private int gapsIn(int cell) {
    int gaps = 0;
    for (TableRow row : data()) {
      gaps += cell >= row.cells() || !(row.isNumber(cell) || row.isWord(cell)) ? 1 : 0;
    }
    return gaps;
  }

  private int wordsBelow(int from) {
    int words = 0;
    for (TableRow row : head.subList(from, end)) {
      words += row.isWord(0) ? 1 : 0;
    }
    return words;
  }

  /** Returns whether the file quotes everything, so that quotes do not mark labels. */
  private boolean quotesNumbers() {
    TableRow last = head.get(end - 1);
    int cell = last.width() - 1;
    while (cell > 0 && !last.isNumber(cell)) {
      cell--;
    }
    return last.isQuotedAsText(cell) && (cell > 0 || last.width() == 1);
  }

  private boolean isFirstColumnQuoted() {
    boolean anyText = false;
    for (TableRow row : data()) {
      if (!row.isQuoted(0)) {
        return false;
      }
      anyText |= row.isQuotedAsText(0);
    }
    return anyText;
  }

  /** A first column such as {@code 1,200.5} or {@code 12%} was perhaps meant as data. */
  private void warnOfNumbersAsLabels() {
    TableRow example = null;
    boolean fractions = false;
    for (TableRow row : data()) {
      if (!RowPatterns.resemblesAmount(row.text(0))) {
        return;
      }
      example = example == null && row.isWord(0) ? row : example;
      fractions |= row.number(0) % 1 > 0;
    }
    if (example != null) {
      input.warn(
          example.line(),
          Quoting.quote(example.text(0))
              + " is not a number, so the first column is taken as labels");
    } else if (fractions
        && !nameOf(0).isEmpty()
        && !HeadingWords.namesLabels(nameOf(0))
        && !HeadingWords.namesScale(nameOf(0))
        && !firstColumnRunsOneWay(start)) {
      input.warn(
          0,
          "the numbers of "
              + Quoting.quote(nameOf(0))
              + " are saved as text, so they are taken as labels; --no-row-labels makes them data");
    }
  }

  /** Forgets a line above the numbers that does not name each column. */
  private void dropTitle() {
    TableRow names = header.main();
    int named = header.width();
    if (names == null || named == width || (text.get(0) && named == width - 1)) {
      return;
    }
    if (named == width - 1) {
      possibleHeader = header.names(dataColumns(), width).values();
    }
    if (named > 1 && separator != ' ' && names.numbers(named) == 0) {
      input.warn(
          names.line(),
          "this line is taken as a title: it has "
              + named
              + " cells, and the rows have "
              + width
              + (named == width - 1 ? "; if their first is a label, add --row-labels" : ""));
    }
    header.drop();
  }
}
