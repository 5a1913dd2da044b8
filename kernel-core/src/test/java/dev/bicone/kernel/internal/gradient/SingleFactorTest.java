package dev.bicone.kernel.internal.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.commons.Cholesky;
import dev.bicone.commons.Products;
import dev.bicone.kernel.internal.algebra.SpareRows;
import dev.bicone.kernel.internal.cone.SingleRows;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SingleFactorTest {
  @Property(tries = 40, seed = "1")
  void solvesAsDoublePrecisionDoes(@ForAll @IntRange(min = 1, max = 40) int size) {
    Random random = new Random(size);
    SingleFactor single = new SingleFactor(size, new SpareRows());
    for (int use = 0; use < 2; use++) {
      double[][] vectors = new double[size][];
      Arrays.setAll(vectors, i -> random.doubles(80, -1, 1).toArray());
      double[][] factor = Products.upperGram(vectors, 0, 80);
      Cholesky.factor(factor, size, 0);
      double[] expected = random.doubles(size, -1, 1).toArray();
      float[] found = SingleRows.narrow(expected, 1);

      Cholesky.solve(factor, size, expected);
      single.assign(factor);
      single.solve(found);

      for (int i = 0; i < size; i++) {
        assertThat((double) found[i]).isCloseTo(expected[i], within(1e-6));
      }
    }
  }
}
