package dev.bicone.kernel.nd4j;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.nd4j.linalg.api.buffer.DataBuffer;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.factory.Nd4j;

/** A column-major matrix in an ND4J buffer, freed on closing. */
final class NativeMatrix implements AutoCloseable {
  private final int rows;
  private final int columns;
  private final DataBuffer buffer;
  private final DoublePointer pointer;
  private final DoubleBuffer entries;

  NativeMatrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    long size = (long) rows * columns;
    buffer = Nd4j.getDataBufferFactory().create(DataType.DOUBLE, size, false);
    pointer = new DoublePointer(buffer.addressPointer()).capacity(size).limit(size);
    entries = pointer.asBuffer();
  }

  DoublePointer pointer() {
    return pointer;
  }

  /** Copies a slice of each vector to the top of its column, and returns the matrix's address. */
  DoublePointer write(double[][] vectors, int from, int count) {
    for (int j = 0; j < columns; j++) {
      entries.put(j * rows, vectors[j], from, count);
    }
    return pointer;
  }

  /** Returns a copy of the columns. */
  double[][] read() {
    double[][] copy = new double[columns][rows];
    for (int j = 0; j < columns; j++) {
      entries.get(j * rows, copy[j]);
    }
    return copy;
  }

  @Override
  public void close() {
    buffer.close();
  }
}
