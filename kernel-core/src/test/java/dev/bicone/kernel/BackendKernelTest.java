package dev.bicone.kernel;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bicone.commons.Products;
import dev.bicone.spi.Backend;
import org.junit.jupiter.api.Test;

class BackendKernelTest {
  private static BackendKernel kernel(Backend backend) {
    return new BackendKernel() {
      @Override
      public String id() {
        return "test";
      }

      @Override
      public String description() {
        return "A backend under test";
      }

      @Override
      protected Backend backend() {
        return backend;
      }
    };
  }

  private static class Plain implements Backend {
    @Override
    public double flops() {
      return 1e9;
    }

    @Override
    public void products(double[][] a, double[][] b, int from, int to, double[][] out) {
      Products.write(a, b, from, to, out);
    }
  }

  @Test
  void aSoundBackendLoads() {
    assertThatCode(kernel(new Plain())::load).doesNotThrowAnyException();
  }

  @Test
  void aMissingRoutineShowsOnLoading() {
    Backend lacking =
        new Plain() {
          @Override
          public boolean cholesky(double[][] rows) {
            throw new UnsatisfiedLinkError("dpotrf");
          }
        };
    assertThatThrownBy(kernel(lacking)::load).hasMessage("dpotrf");
  }

  @Test
  void aWrongRoutineShowsOnLoading() {
    Backend wrong =
        new Plain() {
          @Override
          public void products(double[][] a, double[][] b, int from, int to, double[][] out) {
            Products.write(a, b, 0, to, out);
          }
        };
    Backend idle =
        new Plain() {
          @Override
          public void addOuter(float[][] vectors, float weight, int from, int to, float[][] sum) {}
        };

    assertThatThrownBy(kernel(wrong)::load).hasMessageContaining("wrongly");
    assertThatThrownBy(kernel(idle)::load).hasMessageContaining("wrongly");
  }
}
