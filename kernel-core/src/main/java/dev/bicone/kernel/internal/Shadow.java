package dev.bicone.kernel.internal;

import dev.bicone.api.internal.Loops;
import dev.bicone.spi.Execution;
import org.jspecify.annotations.Nullable;

/**
 * A dense cone's unit generators in single precision, made on first use. It only guides the search:
 * every candidate is confirmed in double precision. A sparse cone's shadow is empty.
 */
final class Shadow {
  private final Generators generators;
  private final Loops loops;
  private volatile float @Nullable [][] columns;

  Shadow(Generators generators) {
    this.generators = generators;
    loops = generators.tools.loops();
  }

  int size() {
    return generators instanceof DenseGenerators ? generators.size() : 0;
  }

  /** Returns the worst rounding of a product of two vectors of length 1. */
  double relativeError() {
    return (generators.dimension() + 4) * 0x1p-24;
  }

  /** Writes the slope of a vector of that length along each generator. */
  void slopes(double[] vector, double length, double[] out, Execution execution) {
    float[][] g = columns(execution);
    float[] unit = narrow(vector, 1 / length);
    Chunks.run(
        execution,
        size(),
        unit.length / 2,
        (from, to) -> {
          int last = to - 1;
          for (int j = from; j < to; j += 4) {
            float[] b = g[Math.min(j + 1, last)];
            float[] c = g[Math.min(j + 2, last)];
            loops.dot4(g[j], b, c, g[Math.min(j + 3, last)], unit, out, j);
          }
          for (int j = from; j < to; j++) {
            out[j] *= length;
          }
        });
  }

  /** Threads that come at once may each make a copy: a lock here would stall the pool. */
  float[][] columns(Execution execution) {
    float[][] made = columns;
    if (made == null) {
      float[][] g = new float[size()][];
      Chunks.run(
          execution,
          size(),
          generators.dimension(),
          (from, to) -> {
            for (int j = from; j < to; j++) {
              g[j] = narrow(generators.columns.values(j), generators.scales[j]);
            }
          });
      made = g;
      columns = made;
    }
    return made;
  }

  /** Returns a multiple of a vector in single precision, padded with zeros for the loops. */
  static float[] narrow(double[] vector, double scale) {
    float[] narrow = new float[(vector.length + 7) & ~7];
    for (int i = 0; i < vector.length; i++) {
      narrow[i] = (float) (vector[i] * scale);
    }
    return narrow;
  }
}
