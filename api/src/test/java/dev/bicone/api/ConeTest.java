package dev.bicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConeTest {
  private static final Cone SPARSE =
      Cone.ofSparseColumns(3, new int[] {0, 2, 2, 3}, new int[] {2, 0, 1}, new double[] {4, 3, 7});

  @Test
  void takesColumnsAsGeneratorsAndCopiesThem() {
    double[][] matrix = {{1, 2, 3}, {4, 5, 6}};
    Cone cone = Cone.ofColumns(matrix);
    matrix[0][1] = 99;
    cone.generator(1)[1] = 99;

    assertThat(cone.dimension()).isEqualTo(2);
    assertThat(cone.size()).isEqualTo(3);
    assertThat(cone.generator(1)).containsExactly(2, 5);
  }

  @Test
  void sortsTheRowsOfSparseColumns() {
    assertThat(SPARSE.generator(0)).containsExactly(3, 0, 4);
    assertThat(SPARSE.length(0)).isEqualTo(5);
    assertThat(SPARSE.slope(1, new double[] {1, 1, 1})).isZero();
    assertThat(SPARSE.combine(Coefficients.ofDense(2, 0, 1))).containsExactly(6, 7, 8);
  }

  @Test
  void keepsFreeGeneratorsFreeInViews() {
    Cone view =
        SPARSE
            .withFree(2)
            .subset(2, 0)
            .plus(Cone.ofGenerators(3, new double[] {0, 0, 1}).withFree(0));

    assertThat(SPARSE.isFree(2)).isFalse();
    assertThat(view.isSparse()).isTrue();
    assertThat(new boolean[] {view.isFree(0), view.isFree(1), view.isFree(2)})
        .containsExactly(true, false, true);
    assertThat(view.generator(2)).containsExactly(0, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-170, 1, 1e170, 1e300})
  void measuresGeneratorsInAnyUnits(double unit) {
    double[] g = {3 * unit, 4 * unit};
    Cone cone = Cone.ofGenerators(2, g, g, g, g, g);

    for (int j = 0; j < cone.size(); j++) {
      assertThat(cone.length(j)).isCloseTo(5 * unit, withinPercentage(1e-13));
      assertThat(cone.slope(j, new double[] {1, 0})).isCloseTo(0.6, withinPercentage(1e-13));
    }
  }

  @Test
  void namesThePlaceOfBadInput() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cone.ofColumns(new double[][] {{1, 2, 3, 4}, {5, 6, Double.NaN, 8}}))
        .withMessage("generator 2 has NaN in row 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cone.ofColumns(new double[][] {{1, 2}, {3}}))
        .withMessageContaining("row 1 has 1 entries");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cone.ofGenerators(2, new double[] {1.5e308, 1.5e308}))
        .withMessageContaining("generator 0 is longer than the largest double");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Cone.ofSparseColumns(2, new int[] {0, 2}, new int[] {1, 1}, new double[] {1, 1}))
        .withMessage("generator 0 has row 1 twice");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Cone.ofSparseColumns(2, new int[] {0, 1}, new int[] {2}, new double[] {1}))
        .withMessageContaining("row 2, of 2 rows");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SPARSE.subset(3))
        .withMessageContaining("no generator 3");
  }
}
