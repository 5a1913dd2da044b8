package dev.bicone.engine.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Status;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Misfit;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.check.Optimality;
import dev.bicone.engine.internal.check.Verdict;

/** A checked answer. It forms its vectors on demand, as most users want few of them. */
final class CheckedProjection implements ProjectionWithOrigin {

  private final Origin origin;
  private final Status status;
  private final Cone cone;
  private final Coefficients coefficients;
  private final KeptPoints points;
  private final int place;
  private final double distance;
  private final double violation;

  /**
   * Keeps what the check found.
   *
   * @param cone the whole cone, or just the generators of the support
   * @param place the point's number in its call
   */
  CheckedProjection(
      Origin origin,
      Status status,
      Cone cone,
      Coefficients coefficients,
      KeptPoints points,
      int place,
      Verdict verdict) {
    this.origin = origin;
    this.status = status;
    this.cone = cone;
    this.coefficients = coefficients;
    this.points = points;
    this.place = place;
    this.distance = verdict.distance();
    this.violation = verdict.violation();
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
    return cone.combine(overCone());
  }

  @Override
  public double[] residual() {

    double[] given = points.point(place);
    double length = Vectors.length(given);
    double[] relative =
        Optimality.residual(Columns.of(cone), overCone(), given, Verdict.scale(length));
    double[] residual = new double[given.length];
    Vectors.addTo(Verdict.scale(length), relative, residual);
    return residual;
  }

  @Override
  public double relativeMisfit() {
    return misfit().relative();
  }

  @Override
  public double rSquared() {
    return misfit().rSquared();
  }

  private Misfit misfit() {
    return Misfit.of(points.point(place), distance);
  }

  private Coefficients overCone() {
    boolean supportOnly = cone.size() == coefficients.size();
    return supportOnly ? Coefficients.ofDense(coefficients.values()) : coefficients;
  }

  @Override
  public double distance() {
    return distance;
  }

  @Override
  public double violation() {
    return violation;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public String toString() {
    return status.id() + " at distance " + distance + ", coefficients " + coefficients;
  }
}
