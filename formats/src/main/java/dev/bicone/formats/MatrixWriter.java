package dev.bicone.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Streams a matrix in each format, holding at most one vector or row with its zeros. */
final class MatrixWriter {
  /** NumPy starts an array's data at a multiple of this. */
  private static final int NPY_ALIGNMENT = 64;

  private MatrixWriter() {}

  static void writeTable(Matrix matrix, RowWriter table) throws FormatException {
    boolean turn = !matrix.inRows() && matrix.isSparse();
    boolean inRows = turn || matrix.inRows();
    Entries entries = turn ? matrix.entries().transposed() : matrix.entries();
    List<String> header = matrix.inRows() ? matrix.labels() : matrix.names();
    List<String> labels = matrix.inRows() ? matrix.names() : matrix.labels();
    if (!header.isEmpty()) {
      if (!labels.isEmpty()) {
        table.label("");
      }
      header.forEach(table::label);
      table.endRow();
    }
    int rows = inRows ? entries.size() : entries.dimension();
    double[] scratch = new double[inRows ? entries.dimension() : entries.size()];
    for (int i = 0; i < rows; i++) {
      if (!labels.isEmpty()) {
        table.label(labels.get(i));
      }
      for (double value : inRows ? entries.dense(i, scratch) : across(entries, i, scratch)) {
        table.number(value);
      }
      table.endRow();
    }
  }

  private static double[] across(Entries entries, int i, double[] scratch) {
    for (int j = 0; j < scratch.length; j++) {
      scratch[j] = entries.get(j, i);
    }
    return scratch;
  }

  /** Writes vector after vector, which is Fortran's order when they are columns. */
  static void writeNpy(Matrix matrix, OutputStream out) throws IOException {
    String header =
        "{'descr': '<f8', 'fortran_order': "
            + (matrix.inRows() ? "False" : "True")
            + ", 'shape': ("
            + shape(matrix, ", ")
            + "), }";
    ByteBuffer buffer = ByteBuffer.allocate(Input.BUFFER_SIZE).order(ByteOrder.LITTLE_ENDIAN);
    buffer.put((NpyReader.MAGIC + "\1\0").getBytes(ISO_8859_1));
    int padding =
        Math.floorMod(-(buffer.position() + Short.BYTES + header.length() + 1), NPY_ALIGNMENT);
    byte[] padded = (header + " ".repeat(padding) + "\n").getBytes(ISO_8859_1);
    buffer.putShort((short) padded.length).put(padded);
    double[] scratch = new double[matrix.dimension()];
    for (int j = 0; j < matrix.size(); j++) {
      for (double value : matrix.entries().dense(j, scratch)) {
        if (!buffer.hasRemaining()) {
          out.write(buffer.array());
          buffer.clear();
        }
        buffer.putDouble(value);
      }
    }
    out.write(buffer.array(), 0, buffer.position());
  }

  static void writeMatrixMarket(Matrix matrix, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, ISO_8859_1), Input.BUFFER_SIZE);
    text.write("%%MatrixMarket matrix " + (matrix.isSparse() ? "coordinate" : "array"));
    text.write(" real general\n" + shape(matrix, " "));
    if (matrix.isSparse()) {
      writeCoordinates(matrix.entries(), matrix.inRows(), text);
    } else {
      writeArray(matrix.entries(), matrix.inRows(), text);
    }
    text.write('\n');
    text.flush();
  }

  private static void writeCoordinates(Entries entries, boolean inRows, Writer text)
      throws IOException {
    long count = 0;
    for (int j = 0; j < entries.size(); j++) {
      count += entries.values(j).length;
    }
    text.write(" " + count);
    for (int j = 0; j < entries.size(); j++) {
      double[] values = entries.values(j);
      for (int k = 0; k < values.length; k++) {
        int i = entries.index(j, k);
        text.write("\n" + ((inRows ? j : i) + 1) + " " + ((inRows ? i : j) + 1) + " " + values[k]);
      }
    }
  }

  private static void writeArray(Entries entries, boolean inRows, Writer text) throws IOException {
    double[] scratch = new double[entries.size()];
    for (int j = 0; j < (inRows ? entries.dimension() : entries.size()); j++) {
      for (double value : inRows ? across(entries, j, scratch) : entries.values(j)) {
        text.write("\n" + value);
      }
    }
  }

  private static String shape(Matrix matrix, String separator) {
    return matrix.inRows()
        ? matrix.size() + separator + matrix.dimension()
        : matrix.dimension() + separator + matrix.size();
  }
}
