package dev.bicone.spark.internal.cone;

import dev.bicone.api.Coefficients;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.parts.NumberedGenerators;
import java.io.Serializable;

/**
 * Some generators times their lower bounds.
 *
 * @param sizes for each entry of the sum, the summed sizes of its terms, which tell its rounding
 */
@SuppressWarnings("ArrayRecordComponent")
record Shift(double[] sum, double[] sizes) implements Serializable {
  static Shift zero(int dimension) {
    return new Shift(new double[dimension], new double[dimension]);
  }

  static Shift of(NumberedGenerators generators, Coefficients lower) {
    Shift shift = zero(generators.cone().dimension());
    for (int j = 0; j < generators.size(); j++) {
      double bound = lower.get(generators.id(j));
      generators
          .cone()
          .forEachEntry(
              j,
              (row, entry) -> {
                shift.sum[row] += bound * entry;
                shift.sizes[row] += Math.abs(bound * entry);
              });
    }
    return shift;
  }

  /** Returns the shift of these generators and others. */
  Shift with(Shift others) {
    Shift all = new Shift(sum.clone(), sizes.clone());
    Vectors.addTo(1, others.sum, all.sum);
    Vectors.addTo(1, others.sizes, all.sizes);
    return all;
  }

  /** Returns the shift of the rest of these generators. It keeps the rounding of them all. */
  Shift without(Shift some) {
    return new Shift(Vectors.minus(sum, some.sum), Vectors.minus(sizes, some.sizes));
  }
}
