package dev.bicone.kernel.nd4j;

import java.nio.FloatBuffer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Pointer;

/** A column-major matrix in native memory and in single precision, freed on closing. */
final class NativeSingles implements AutoCloseable {
  private final int rows;
  private final FloatPointer pointer;
  private final FloatBuffer entries;

  NativeSingles(int rows, int columns) {
    this.rows = rows;
    long size = (long) rows * columns;
    Pointer memory = NativeMatrix.allocate(rows, columns, Float.BYTES);
    pointer = new FloatPointer(memory).capacity(size).limit(size);
    entries = pointer.asBuffer();
  }

  /** Returns the address of an entry of the first column. */
  FloatPointer at(int row) {
    return pointer.getPointer(row);
  }

  /** Fills a column, from a row down, with a vector's entries from an index on. */
  void write(int row, int column, float[] vector, int from) {
    entries.put(column * rows + row, vector, from, rows - row);
  }

  /** Copies those entries back. */
  void read(int row, int column, float[] vector, int from) {
    entries.get(column * rows + row, vector, from, rows - row);
  }

  @Override
  public void close() {
    Pointer.free(pointer);
  }
}
