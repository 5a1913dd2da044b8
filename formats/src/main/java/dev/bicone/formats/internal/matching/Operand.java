package dev.bicone.formats.internal.matching;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.TableDoubts;
import dev.bicone.formats.internal.matrix.VectorArrays;
import dev.bicone.formats.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file of a problem, while its labels are settled and its rows are matched. */
public final class Operand {
  private final String file;
  private LabelledMatrix matrix;

  /** Where each row was before any was dropped or moved; null while none has been. */
  private int @Nullable [] origins;

  private int rowsRead;

  public Operand(String file, LabelledMatrix matrix) {
    this.file = file;
    replace(matrix);
  }

  public String file() {
    return file;
  }

  public LabelledMatrix matrix() {
    return matrix;
  }

  /** Takes another reading of the file, whose rows count as the ones that were read. */
  public void replace(LabelledMatrix reading) {
    matrix = reading;
    origins = null;
    rowsRead = reading.dimension();
  }

  /** Calls the rows by other labels, and remembers where they were. */
  public void relabel(LabelSet labels) {
    matrix = matrix.withRows(labels);
  }

  /** Returns the rows that there were before matching. */
  public int rowsRead() {
    return rowsRead;
  }

  /** Returns where each row was among those. */
  public int[] origins() {
    return origins == null ? VectorArrays.range(0, rowsRead) : origins;
  }

  /** Keeps the listed rows, in that order. */
  public void keepRows(int[] kept) {
    if (Arrays.equals(kept, VectorArrays.range(0, matrix.dimension()))) {
      return;
    }
    int[] before = origins();
    int[] after = new int[kept.length];
    for (int k = 0; k < kept.length; k++) {
      after[k] = before[kept[k]];
    }
    origins = after;
    matrix = matrix.narrowedTo(kept);
  }

  /** Turns a single vector that was saved the other way. */
  public void turnIfSingle(int dimension) {
    boolean fits = matrix.size() == dimension || !matrix.names().isEmpty();
    if (matrix.dimension() == 1 && dimension != 1 && fits) {
      replace(matrix.transposed());
    }
  }

  /** Returns what the file calls the entries of a vector: rows, or columns. */
  public String entries() {
    return matrix.inRows() ? "columns" : "rows";
  }

  /**
   * Returns a name for each of the file's columns that a comment or a short line may have given.
   */
  List<String> possibleHeader() {
    TableDoubts doubts = matrix.doubts();
    int columns = matrix.inRows() ? matrix.dimension() : matrix.size();
    return doubts == null || doubts.possibleHeader().size() != columns
        ? List.of()
        : doubts.possibleHeader();
  }

  /** Returns the name of a vector, even if only a comment gives it; or nothing. */
  String name(int vector) {
    List<String> names =
        matrix.names().isEmpty() && !matrix.inRows() ? possibleHeader() : matrix.names();
    return names.isEmpty() ? "" : names.get(vector).strip();
  }

  /** Takes a possible header as the names of vectors that have none. */
  public void adoptPossibleNames() {
    if (!matrix.inRows() && matrix.names().isEmpty()) {
      matrix = matrix.withVectors(LabelSet.of("", possibleHeader()));
    }
  }

  /** Takes the first vector, such as a column of wavelengths, as the labels of the rows. */
  public void takeFirstVectorAsLabels() {
    takeVectorAsLabels(0);
  }

  void takeVectorAsLabels(int vector) {
    adoptPossibleNames();
    LabelSet labels =
        LabelSet.of(
            matrix.names().isEmpty() ? "" : matrix.names().get(vector),
            spelled(matrix.entries().values(vector)));
    LabelSet text = matrix.rows();
    if (!text.isEmpty()) {
      List<LabelSet> all = new ArrayList<>(List.of(labels));
      all.addAll(text.all());
      labels = new LabelSet(labels.title(), labels.values(), all);
    }
    int[] others = VectorArrays.range(0, matrix.size() - 1);
    for (int j = vector; j < others.length; j++) {
      others[j]++;
    }
    LabelledMatrix rest = matrix.keepingVectors(others);
    TableDoubts doubts = matrix.doubts();
    matrix =
        new LabelledMatrix(
            rest.entries(),
            rest.vectors(),
            labels,
            rest.inRows(),
            doubts == null
                ? null
                : new TableDoubts(
                    matrix.inRows() ? doubts.possibleHeader() : List.of(),
                    doubts.headerWarning(),
                    false));
  }

  /** Takes the first row, such as a header of sample numbers, as the names of the vectors. */
  void takeFirstRowAsNames() {
    LabelSet names =
        LabelSet.of(
            matrix.labels().get(0), spelled(matrix.entries().across(0, new double[matrix.size()])));
    replace(matrix.narrowedTo(VectorArrays.range(1, matrix.dimension())).withVectors(names));
  }

  private static List<String> spelled(double[] numbers) {
    List<String> labels = new ArrayList<>(numbers.length);
    for (double number : numbers) {
      labels.add(Double.isNaN(number) ? "" : Decimals.format(number));
    }
    return labels;
  }

  public BadFileException error(String reason) {
    return new BadFileException(file, 0, reason);
  }
}
