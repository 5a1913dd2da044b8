package dev.bicone.spark.internal.cone;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Status;
import dev.bicone.commons.Misfit;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.Origin;
import dev.bicone.engine.internal.ProjectionWithOrigin;
import java.util.Arrays;

/**
 * The checked answer of a fit. Its arrays are its own.
 *
 * @param given the point, with NaN where it is missing
 * @param roots the roots of the weights
 */
@SuppressWarnings("ArrayRecordComponent")
record RemoteFit(
    Origin origin,
    Status status,
    Coefficients coefficients,
    double[] given,
    double[] roots,
    double[] fitted,
    double distance,
    double violation)
    implements ProjectionWithOrigin {
  @Override
  public double[] point() {
    return fitted.clone();
  }

  @Override
  public double[] residual() {
    return Vectors.minus(given, fitted);
  }

  @Override
  public double relativeMisfit() {
    return status == Status.NO_DATA ? Double.NaN : Misfit.of(given, roots, distance).relative();
  }

  @Override
  public double rSquared() {
    return Misfit.of(given, roots, distance).rSquared();
  }

  @Override
  public int rowsLeftOut() {
    return (int) Arrays.stream(roots).filter(root -> root == 0).count();
  }
}
