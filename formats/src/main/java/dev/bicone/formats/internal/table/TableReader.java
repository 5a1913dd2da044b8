package dev.bicone.formats.internal.table;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.Input;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.matrix.DenseBuilder;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.MissingValues;
import dev.bicone.formats.internal.text.Decimals;
import dev.bicone.formats.internal.text.DecodedText;
import dev.bicone.formats.internal.text.HeadingWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a table: finds its layout in the first rows, and streams the rest. */
public final class TableReader {
  /** The rows of numbers from which the layout is judged. Fewer are taken of a wide table. */
  private static final int HEAD_ROWS = 200;

  private static final int FEWEST_HEAD_ROWS = 3;
  private static final int HEAD_CHARACTERS = 1 << 14;

  /** A row such as {@code Gain,5} may be a setting; so many count as one row of numbers. */
  private static final int SETTINGS_PER_ROW = 5;

  /** The most lines of titles and settings above a table. */
  private static final int LONGEST_PREAMBLE = 10_000;

  /** More lines than this of a label alone are rows of gaps, even at the end. */
  private static final int MOST_FOOTNOTES = 100;

  /** A string, its array and the lists that hold it. */
  private static final int BYTES_PER_LABEL = 56;

  private final Input input;
  private final char separator;
  private final RowSource source;
  private final DecimalMark mark;

  /** The last comment with a name in it above each row of the head, by the row's line. */
  private final Map<Long, TableRow> comments = new HashMap<>();

  private boolean inHead = true;
  private @Nullable TableRow commentLikeData;

  /** Reads rows from anywhere. The separator only steers what is doubtful. */
  public TableReader(Input input, RowSource source, char separator) {
    this.input = input;
    this.separator = separator == SeparatorDetector.COMMA_AND_BLANK ? ';' : separator;
    this.source = source;
    this.mark = new DecimalMark(input, this.separator);
  }

  /** Reads delimited text; {@code decimalCommas} if a file that goes with this one has them. */
  public static TableReader ofText(Input input, DecodedText text, boolean decimalCommas)
      throws IOException {
    char chosen = input.options().separator;
    char separator =
        chosen != 0 ? chosen : SeparatorDetector.detect(input, text.sample(), decimalCommas);
    return new TableReader(
        input, new RowSplitter(input, text, separator, text.sample()), separator);
  }

  public boolean hasDecimalCommas() {
    return mark.isComma();
  }

  public LabelledMatrix read() throws IOException {
    List<TableRow> head = head();
    GctPreamble gct = GctPreamble.of(comments.get(head.get(0).line()), head);
    TableLayout layout = new TableLayout(input, head, separator, gct);
    Body body = new Body(layout);
    List<TableRow> rest = layout.rest();
    for (int k = 0; k < rest.size(); k++) {
      body.accept(rest.get(k), layout.isIndented(k));
    }
    for (TableRow row = next(); row != null; row = next()) {
      body.accept(row, false);
    }
    if (gct != null && gct.rows() != body.count) {
      input.warn(0, "the GCT header claims " + gct.rows() + " rows, but there are " + body.count);
    }
    return body.build();
  }

  private List<TableRow> head() throws IOException {
    List<TableRow> head = new ArrayList<>();
    double dataRows = 0;
    double characters = 0;
    int textRows = 0;
    while (dataRows < FEWEST_HEAD_ROWS || (dataRows < HEAD_ROWS && characters < HEAD_CHARACTERS)) {
      TableRow row = next();
      if (row == null) {
        break;
      } else if (textRows > LONGEST_PREAMBLE) {
        throw input.error(row.line(), "over " + LONGEST_PREAMBLE + " lines are not numbers");
      }
      source.release();
      row.dropTrailingComment();
      // Excel reads the separator from such a first line.
      if (row.line() > 1 || row.isQuoted(0) || !row.text(0).startsWith("sep=")) {
        head.add(row);
      }
      int numbers = row.numbers(RowPatterns.TELLING_CELLS);
      double share =
          numbers == 0
              ? 0
              : numbers > 1 || RowPatterns.startsWithNumber(row) ? 1 : 1.0 / SETTINGS_PER_ROW;
      textRows += numbers == 0 ? 1 : 0;
      dataRows += share;
      characters += share * row.length();
    }
    inHead = false;
    if (head.isEmpty()) {
      throw input.error(0, "the file is empty, or holds only comments");
    }
    return head;
  }

  private @Nullable TableRow next() throws IOException {
    TableRow comment = null;
    TableRow row = source.next();
    for (; row != null && row.isComment(); row = source.next()) {
      if (commentLikeData == null
          && row.text(0).length() > 1
          && row.numbers(row.cells()) > 0
          && !row.hasLaterWord(row.cells())) {
        commentLikeData = row;
        source.release();
      }
      if (inHead && RowPatterns.hasLetterOrDigit(row.text(row.width() - 1))) {
        comment = row;
        source.release();
      }
    }
    if (comment != null && row != null) {
      comments.put(row.line(), comment);
    }
    return row;
  }

  private static String notARow(TableRow row) {
    return Quoting.quote(row.text(0)) + " is not a row of the table";
  }

  /** The rows below the header: those of numbers, and then any closing lines. */
  private final class Body {
    private final TableLayout layout;
    private final int[] dataColumns;
    private final int[] labelColumns;
    private final int[] spacerColumns;
    private final List<List<String>> labels = new ArrayList<>();
    private final DenseBuilder matrix;
    private final long firstLine;
    private final boolean leadsWithNumbers;
    private double labelBytes;
    private long count;

    /** What is wrong with the first closing line, should numbers follow it. */
    private @Nullable BadFileException closing;

    private boolean closedByMarker;

    /** Lines of one cell below an empty line. They are rows of gaps if more rows follow. */
    private final List<TableRow> footnotes = new ArrayList<>();

    private long lastLine;

    Body(TableLayout layout) {
      this.layout = layout;
      dataColumns = layout.dataColumns();
      labelColumns = layout.labelColumns();
      spacerColumns = layout.spacerColumns();
      for (int k = 0; k < labelColumns.length; k++) {
        labels.add(new ArrayList<>());
      }
      matrix = new DenseBuilder(input, dataColumns.length, !input.options().vectorsInRows);
      TableRow first = layout.rest().get(0);
      firstLine = first.line();
      leadsWithNumbers = first.isNumber(0) && !first.isQuotedAsText(0);
    }

    void accept(TableRow row, boolean indented) throws BadFileException {
      int hidden = indented ? layout.margin() : 0;
      for (; hidden < layout.margin() && row.isEmpty(0); hidden++) {
        row.indent();
      }
      if (closing != null) {
        if (row.width() == layout.width()
            && row.isNumber(dataColumns[0])
            && (!leadsWithNumbers || row.isNumber(0))) {
          throw input.error(
              closing.line(), closing.reason() + "; more numbers follow on line " + row.line());
        }
      } else if (count > 0 && isClosing(row)) {
        closing = input.error(row.line(), notARow(row));
        closedByMarker =
            !Character.isLetterOrDigit(row.text(row.lead()).concat(" ").charAt(0))
                || row.text(0).equalsIgnoreCase("end");
      } else if (hidden < layout.margin()) {
        throw input.error(row.line(), "column " + (hidden + 1) + " is empty in the rows above");
      } else if (mayBeFootnote(row)) {
        footnotes.add(row);
        source.release();
      } else {
        while (!footnotes.isEmpty()) {
          take(footnotes.remove(0));
        }
        take(row);
      }
    }

    /** A spreadsheet pads a footnote with empty cells, to the width of the table. */
    private boolean mayBeFootnote(TableRow row) {
      return count > 0
          && row.line() > lastLine + 1
          && footnotes.size() < MOST_FOOTNOTES
          && dataColumns[0] > 0
          && row.width() == 1
          && row.isWord(0);
    }

    /** Returns whether a row is text that could not be a slip in a row of numbers. */
    private boolean isClosing(TableRow row) {
      int last = dataColumns[dataColumns.length - 1];
      if (row.isNumber(0)) {
        return false;
      } else if (last < row.cells() && row.isNumber(last) && row.width() <= layout.width()) {
        // A spreadsheet's row of means has its label in a column of numbers.
        return dataColumns[0] == 0 && HeadingWords.namesSummary(row.text(0));
      }
      if (!row.isWord(row.lead()) || RowPatterns.isFailedNumber(row.text(row.lead()))) {
        return false;
      }
      boolean numberless = row.numbers(row.cells()) == 0;
      // Quotes mark a label, unless the table starts with none; in a workbook all text has them.
      if (leadsWithNumbers && (!row.isQuoted(0) || dataColumns[0] == 0)) {
        return numberless || row.width() != layout.width();
      }
      // A label before empty cells is a row of gaps.
      return numberless
          && (RowPatterns.isMarker(row)
              || row.cells() < layout.width()
              || row.width() > layout.width());
    }

    private void take(TableRow row) throws BadFileException {
      int least = dataColumns[dataColumns.length - 1] + 1;
      if (row.cells() < least || row.width() > layout.width()) {
        row.dropTrailingComment();
        if (row.cells() < least || row.width() > layout.width()) {
          throw ragged(row);
        }
      }
      count++;
      lastLine = row.line();
      for (int k = 0; k < labelColumns.length; k++) {
        takeLabel(row, labelColumns[k], labels.get(k));
      }
      for (int cell : spacerColumns) {
        if (cell < row.cells() && !Decimals.isMissing(row.text(cell))) {
          throw input.error(
              row.line(),
              "column "
                  + (layout.margin() + cell + 1)
                  + " has no name, and is empty in the rows above");
        }
      }
      double[] run = matrix.nextRun();
      for (int k = 0; k < run.length; k++) {
        double value = mark.number(row, dataColumns[k]);
        run[k] = Double.isFinite(value) ? value : reconsider(row, dataColumns[k]);
      }
    }

    private void takeLabel(TableRow row, int cell, List<String> column) throws BadFileException {
      String label = cell < row.cells() ? Quoting.unguard(row.text(cell)) : "";
      boolean needed = labelColumns.length == 1 && !input.options().commonRows && cell == 0;
      if (label.isEmpty() && needed && !row.isQuoted(0)) {
        throw input.error(row.line(), "the row's label is empty");
      }
      column.add(label);
      labelBytes += BYTES_PER_LABEL + label.length();
      input.account(labelBytes + (double) Double.BYTES * dataColumns.length * count);
    }

    /**
     * Returns the last cell without its comment, or a gap that is kept, or else refuses the cell.
     */
    private double reconsider(TableRow row, int cell) throws BadFileException {
      String text = row.text(cell);
      if (Decimals.isMissing(text) && input.options().keepsGaps) {
        return Decimals.gap(text);
      }
      if (cell == layout.width() - 1) {
        row.dropTrailingComment();
        double value = cell < row.cells() ? mark.number(row, cell) : Double.NaN;
        if (Double.isFinite(value)) {
          return value;
        }
      }
      String hint = "";
      if (Decimals.isMissing(text) && !Decimals.isInfinity(text)) {
        boolean corner = row.line() == firstLine && cell == 0 && text.isEmpty();
        hint = MissingValues.REMEDY + (corner ? ", and --header takes this one as names" : "");
      } else if (RowPatterns.isCensored(text)) {
        hint = "; put a number in its place, or NA with --missing skip";
      } else if (cell == 0 && layout.width() > 1 && row.isWord(0)) {
        hint = "; if this column holds labels, add --row-labels";
      } else if (row.line() == firstLine && row.isWord(cell)) {
        hint = "; if this row names the columns, add --header";
      }
      throw input.error(
          row.line(),
          "column " + (layout.margin() + cell + 1) + ": " + Decimals.complaint(text) + hint);
    }

    private BadFileException ragged(TableRow row) {
      int width = layout.width();
      boolean maybeOneColumn = separator == ',' && row.width() + width == 3 && row.isNumber(0);
      return input.error(
          row.line(),
          "this row has "
              + row.width()
              + (row.width() == 1 ? " cell" : " cells")
              + ", but line "
              + firstLine
              + " has "
              + width
              + (maybeOneColumn
                  ? "; for one column with decimal commas, add --separator ';'"
                  : ""));
    }

    LabelledMatrix build() {
      List<LabelSet> sets = new ArrayList<>();
      for (int k = 0; k < labelColumns.length; k++) {
        sets.add(LabelSet.of(layout.nameOf(labelColumns[k]), labels.get(k)));
      }
      LabelSet rows = LabelSet.among(sets);
      warnOfDoubts(rows.values());
      LabelSet columns = layout.names(comments.get(firstLine));
      boolean inRows = input.options().vectorsInRows;
      return new LabelledMatrix(
          matrix.build(),
          inRows ? rows : columns,
          inRows ? columns : rows,
          inRows,
          layout.doubts(comments.get(firstLine)));
    }

    private void warnOfDoubts(List<String> rowLabels) {
      mark.warnOfThousands();
      if (!footnotes.isEmpty()) {
        input.warn(
            footnotes.get(0).line(), notARow(footnotes.get(0)) + ", so the table ends above it");
      } else if (closing != null && !closedByMarker) {
        input.warn(closing.line(), closing.reason() + ", so the table ends above it");
      }
      if (rowLabels.isEmpty()) {
        return;
      }
      if (commentLikeData != null && commentLikeData.width() == layout.width()) {
        input.warn(commentLikeData.line(), "skipped as a comment; if it is a row, quote its label");
      }
      String last = rowLabels.get(rowLabels.size() - 1);
      if (HeadingWords.namesSummary(last)) {
        input.warn(0, "the last row, " + Quoting.quote(last) + ", is read as data");
      }
    }
  }
}
