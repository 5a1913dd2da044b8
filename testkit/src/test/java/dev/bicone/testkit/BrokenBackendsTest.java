package dev.bicone.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bicone.spi.Backend;
import org.junit.jupiter.api.Test;

/** The contract passes a sound backend, and finds the usual mistakes. */
class BrokenBackendsTest {
  private enum Fault {
    NONE,
    ADDS_TO_ITS_RESULT,
    OVERRUNS_ITS_RESULT,
    IGNORES_THE_RANGE,
    OVERRUNS_ITS_FACTOR,
    CHANGES_AN_ARGUMENT,
    ACCEPTS_ANY_MATRIX,
    ADDS_TO_ALL_ROWS,
    IGNORES_THE_WEIGHT
  }

  private record Faulty(Fault fault) implements Backend {
    @Override
    public double flops() {
      return 1e9;
    }

    @Override
    public void products(double[][] a, double[][] b, int from, int to, double[][] out) {

      for (int i = 0; i < a.length; i++) {
        for (int j = 0; j < b.length; j++) {
          if (fault != Fault.ADDS_TO_ITS_RESULT) {
            out[i][j] = 0;
          }
          for (int k = fault == Fault.IGNORES_THE_RANGE ? 0 : from; k < to; k++) {
            out[i][j] += a[i][k] * b[j][k];
          }
        }
      }
      if (fault == Fault.CHANGES_AN_ARGUMENT) {
        b[0][b[0].length - 1] = 0;
      }
      if (fault == Fault.OVERRUNS_ITS_RESULT) {
        out[0][out[0].length - 1] = 0;
      }
    }

    @Override
    public void addOuter(float[][] vectors, float weight, int from, int to, float[][] sum) {
      Backend.super.addOuter(
          vectors,
          fault == Fault.IGNORES_THE_WEIGHT ? 1 : weight,
          from,
          fault == Fault.ADDS_TO_ALL_ROWS ? sum.length : to,
          sum);
    }

    @Override
    public boolean cholesky(double[][] rows) {
      if (fault == Fault.OVERRUNS_ITS_FACTOR) {
        rows[0][rows[0].length - 1] = 0;
      }
      return Backend.super.cholesky(rows) || fault == Fault.ACCEPTS_ANY_MATRIX;
    }
  }

  private static void check(Fault fault) {
    BackendContract contract =
        new BackendContract() {
          @Override
          protected Backend backend() {
            return new Faulty(fault);
          }
        };
    contract.multipliesOverARange();
    contract.addsOuterProductsToARangeOfRows();
    contract.factorsFromTheUpperTriangleAlone();
    contract.refusesAMatrixThatIsNotDefinite();
  }

  @Test
  void findsEachFault() {
    assertThatCode(() -> check(Fault.NONE)).doesNotThrowAnyException();
    assertThatThrownBy(() -> check(Fault.IGNORES_THE_RANGE))
        .hasMessageContaining("is wrong at [0][0]");
    assertThatThrownBy(() -> check(Fault.ADDS_TO_ITS_RESULT))
        .hasMessageContaining("is wrong at [0][0]");
    assertThatThrownBy(() -> check(Fault.OVERRUNS_ITS_RESULT))
        .hasMessageContaining("wrote outside");
    assertThatThrownBy(() -> check(Fault.OVERRUNS_ITS_FACTOR))
        .hasMessageContaining("cholesky wrote outside");
    assertThatThrownBy(() -> check(Fault.CHANGES_AN_ARGUMENT))
        .hasMessageContaining("changed an argument");
    assertThatThrownBy(() -> check(Fault.ACCEPTS_ANY_MATRIX)).hasMessageContaining("indefinite");
    assertThatThrownBy(() -> check(Fault.ADDS_TO_ALL_ROWS))
        .hasMessageContaining("addOuter to rows");
    assertThatThrownBy(() -> check(Fault.IGNORES_THE_WEIGHT))
        .hasMessageContaining("addOuter to rows");
  }
}
