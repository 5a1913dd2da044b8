package dev.bicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CoefficientsTest {
  @Property(tries = 100, seed = "1")
  void sortsSumsAndLeavesOutZeros(@ForAll long seed, @ForAll @IntRange(max = 80) int count) {
    Random random = new Random(seed);
    int[] indices = random.ints(count, 0, 40).toArray();
    double[] values = random.ints(count, -2, 3).asDoubleStream().toArray();
    double[] sums = new double[40];
    for (int k = 0; k < count; k++) {
      sums[indices[k]] += values[k];
    }

    Coefficients x = Coefficients.of(indices, values);

    assertThat(x.toDense(40)).containsExactly(sums);
    assertThat(x.support()).isSorted().doesNotHaveDuplicates();
    assertThat(x.values()).doesNotContain(0);
    assertThat(x).isEqualTo(Coefficients.ofDense(sums));
  }

  @Test
  void refusesWhatIsNoCoefficient() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Coefficients.ofDense(1, Double.POSITIVE_INFINITY))
        .withMessageContaining("generator 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Coefficients.of(new int[] {-1}, new double[] {1}))
        .withMessageContaining("generator -1");
  }
}
