package dev.bicone.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import java.util.List;
import org.junit.jupiter.api.Test;

class CombinationTest {
  private static final Cone CONE =
      Cone.ofColumns(new double[][] {{1, 0, 1}, {0, 1, 1}}).withFree(1);

  private static Combination of(double... x) {
    return Combination.of(CONE, Coefficients.ofDense(x));
  }

  @Test
  void sumsKeepTheirMakeUp() {
    Combination sum = of(1, -2, 0).plus(of(0, 2, 3).times(2));
    assertThat(sum.coefficients()).isEqualTo(Coefficients.ofDense(1, 2, 6));
    assertThat(sum.vector()).containsExactly(7, 8);
    assertThat(sum.residual(new double[] {10, 12})).containsExactly(3, 4);
    assertThat(sum.distanceTo(new double[] {10, 12})).isEqualTo(5);
  }

  @Test
  void whatCancelsLeavesTheSupport() {
    assertThat(of(1, -2, 0).plus(of(0, 2, 0)).support().size()).isEqualTo(1);
    assertThat(of(1, 2, 3).times(0).vector()).containsExactly(0, 0);
  }

  @Test
  void aFreeGeneratorStaysFree() {
    List<Combination> generators = of(0, -2, 3).plus(Combination.zero(2)).generators();
    assertThat(generators).allMatch(Combination::isGenerator);
    assertThat(generators).extracting(g -> g.coefficients().index(0)).containsExactly(1, 2);
    assertThat(generators).extracting(g -> g.support().isFree(0)).containsExactly(true, false);
  }

  @Test
  void nothingLeavesTheCone() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of(0, 1, 1).times(-1))
        .withMessageContaining("generator 2 is not free");
  }
}
