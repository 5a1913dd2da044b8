package dev.bicone.kernel.nd4j;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicone.api.Cone;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.bytedeco.openblas.presets.openblas_nolapack.MklSetNumThreadsLocal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

@EnabledIfSystemProperty(named = "bicone.natives", matches = ".+")
class Nd4jConesTest {
  private static final double[][] ROWS = {{1, 0}, {0, 2}, {3, 0}};

  @Test
  void takesTheColumnsInEitherOrder() {
    requireColumns(Nd4jCones.ofColumns(Nd4j.create(ROWS)));
    requireColumns(Nd4jCones.ofColumns(Nd4j.create(ROWS).dup('f')));
  }

  /** ND4J takes such matrices for vectors in many places. */
  @Test
  void takesOneRowOrOneColumn() {
    INDArray row = Nd4j.create(new double[][] {{1, 2}});
    assertThat(Nd4jCones.ofColumns(row).generator(1)).containsExactly(2);
    assertThat(Nd4jCones.ofColumns(row.transpose()).generator(0)).containsExactly(1, 2);
  }

  /** The kernel brings a newer OpenBLAS than ND4J was built with. */
  @Test
  void nd4jItselfMultipliesAndFactorsOnOurOpenBlas() {
    INDArray gram = Nd4j.create(ROWS).transpose().mmul(Nd4j.create(ROWS));
    assertThat(gram.toDoubleMatrix()).isDeepEqualTo(new double[][] {{10, 0}, {0, 4}});
    Nd4j.getBlasWrapper().lapack().potrf(gram, true);
    assertThat(gram.getDouble(1, 1)).isEqualTo(2);
  }

  @Test
  void leavesTheApplicationsThreadsAsTheyWere() {
    int before = openblas_nolapack.blas_get_num_threads();
    openblas_nolapack.blas_set_num_threads(3);
    try {
      try (OneBlasThread unused = OneBlasThread.enter()) {
        assertThat(threadsOfOpenBlas()).isOne();
      }
      new Nd4jKernel().load();
      assertThat(threadsOfOpenBlas()).isEqualTo(3);
    } finally {
      openblas_nolapack.blas_set_num_threads(before);
    }
  }

  /** JavaCPP only remembers what it was told. It binds no int(void), so this passes an idle 0. */
  private static int threadsOfOpenBlas() {
    try (var getter = new MklSetNumThreadsLocal() {}) {
      return getter.put(Loader.addressof("openblas_get_num_threads")).call(0);
    }
  }

  private static void requireColumns(Cone cone) {
    assertThat(new double[][] {cone.generator(0), cone.generator(1)})
        .isDeepEqualTo(new double[][] {{1, 0, 3}, {0, 2, 0}});
    assertThat(cone.isSparse()).isFalse();
  }
}
