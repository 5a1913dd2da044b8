package dev.bicone.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.api.Cone;
import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.commons.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Recomputes optimality from an answer's coefficients, apart from the engine's own check. */
final class Proof {
  private Proof() {}

  static void assertOptimal(Cone cone, double[] point, Projection answer) {
    assertThat(answer.status()).as("%s", answer).isEqualTo(Status.OPTIMAL);
    double scale = Vectors.length(point) == 0 ? 1 : Vectors.length(point);
    double[] x = answer.coefficients().toDense(cone.size());
    double[][] units = new double[x.length][];
    double[] residual = Vectors.divided(point, scale);
    double allowed = 1e-10;
    for (int j = 0; j < x.length; j++) {
      units[j] = Vectors.divided(cone.generator(j), cone.length(j) == 0 ? 1 : cone.length(j));
      double weight = x[j] * (cone.length(j) / scale);
      Vectors.addTo(-weight, units[j], residual);
      allowed += 1e-14 * Math.abs(weight);
    }
    double violation = 0;
    for (int j = 0; j < x.length; j++) {
      double slope = Vectors.dot(units[j], residual);
      violation = Math.max(violation, x[j] != 0 || cone.isFree(j) ? Math.abs(slope) : slope);
    }
    assertThat(IntStream.range(0, x.length).filter(j -> x[j] < 0 && !cone.isFree(j))).isEmpty();
    assertThat(violation).isLessThanOrEqualTo(allowed);
    assertThat(answer.distance() / scale).isCloseTo(Vectors.length(residual), within(allowed));
  }

  static void assertNear(double[] actual, double[] expected, double error) {
    assertThat(actual).hasSameSizeAs(expected);
    assertThat(Vectors.length(Vectors.minus(actual, expected)))
        .as("%s against %s", Arrays.toString(actual), Arrays.toString(expected))
        .isLessThanOrEqualTo(error);
  }
}
