package dev.bicone.kernel.nd4j;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;

/** A column-major matrix in native memory, freed on closing. */
final class NativeMatrix implements AutoCloseable {
  private final int rows;
  private final int columns;
  private final DoublePointer pointer;
  private final DoubleBuffer entries;

  NativeMatrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    long size = (long) rows * columns;
    Pointer memory = allocate(rows, columns, Double.BYTES);
    pointer = new DoublePointer(memory).capacity(size).limit(size);
    entries = pointer.asBuffer();
  }

  /** JavaCPP's own allocation counts all of the process's memory against a limit meant for it. */
  static Pointer allocate(int rows, int columns, int bytesEach) {
    Pointer memory = Pointer.malloc((long) rows * columns * bytesEach);
    if (memory == null || memory.isNull()) {
      throw new OutOfMemoryError("no native memory for a matrix of " + rows + " x " + columns);
    }
    return memory;
  }

  /** Returns the address of an entry. */
  DoublePointer at(int row, int column) {
    return pointer.getPointer((long) column * rows + row);
  }

  /** Copies a slice of each vector to the top of its column, and returns the matrix's address. */
  DoublePointer write(double[][] vectors, int from, int count) {
    for (int j = 0; j < columns; j++) {
      entries.put(j * rows, vectors[j], from, count);
    }
    return pointer;
  }

  /** Returns a copy of a square on the diagonal, by columns. */
  double[][] readSquare(int first, int size) {
    double[][] square = new double[size][size];
    for (int j = 0; j < size; j++) {
      entries.get((first + j) * rows + first, square[j]);
    }
    return square;
  }

  void writeSquare(int first, double[][] square) {
    for (int j = 0; j < square.length; j++) {
      entries.put((first + j) * rows + first, square[j]);
    }
  }

  /** Copies each column to the start of a vector. */
  void readInto(double[][] vectors) {
    for (int j = 0; j < columns; j++) {
      entries.get(j * rows, vectors[j], 0, rows);
    }
  }

  @Override
  public void close() {
    Pointer.free(pointer);
  }
}
