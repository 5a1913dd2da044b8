package dev.bicone.engine.internal.fit;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Status;
import dev.bicone.commons.Misfit;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.Origin;
import dev.bicone.engine.internal.ProjectionWithOrigin;

/** The checked answer of a fit. It forms its vectors on demand. */
final class FittedProjection implements ProjectionWithOrigin {
  private final Origin origin;
  private final Status status;
  private final Cone cone;
  private final Sample sample;
  private final Coefficients coefficients;
  private final FitCheck.Findings findings;

  FittedProjection(
      Origin origin,
      Status status,
      Cone cone,
      Sample sample,
      Coefficients coefficients,
      FitCheck.Findings findings) {
    this.origin = origin;
    this.status = status;
    this.cone = cone;
    this.sample = sample;
    this.coefficients = coefficients;
    this.findings = findings;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public Coefficients coefficients() {
    return coefficients;
  }

  @Override
  public double[] point() {
    return cone.combine(coefficients);
  }

  @Override
  public double[] residual() {
    return Vectors.minus(sample.given(), point());
  }

  @Override
  public double distance() {
    return findings.distance();
  }

  @Override
  public double violation() {
    return findings.violation();
  }

  @Override
  public double relativeMisfit() {
    return status == Status.NO_DATA ? Double.NaN : misfit().relative();
  }

  @Override
  public double rSquared() {
    return misfit().rSquared();
  }

  @Override
  public int rowsLeftOut() {
    return sample.rowsLeftOut();
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public String toString() {
    return status.id() + " at distance " + distance() + ", coefficients " + coefficients;
  }

  private Misfit misfit() {
    double[] roots = sample.roots();
    return roots == null
        ? Misfit.of(sample.entries(), distance())
        : Misfit.of(sample.entries(), roots, distance());
  }
}
