package dev.bicone.engine.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.api.internal.Vectors;
import java.util.Optional;

/** A checked answer. It keeps the residual that the check formed, and sums Gx on demand. */
final class Answer implements Projection {
  /** What answers made by the same plug-ins in as many rounds have in common. */
  record Origin(
      String kernel,
      String strategy,
      Optional<String> partitioner,
      int rounds,
      int finishingRounds) {}

  private final Origin origin;
  private final Status status;
  private final Cone cone;
  private final Coefficients coefficients;
  private final double[] residual;
  private final double scale;
  private final double distance;
  private final double violation;

  /** Takes the whole cone, or just the generators of the support. */
  Answer(
      Origin origin,
      Status status,
      Cone cone,
      Coefficients coefficients,
      Residual residual,
      double steepest) {
    this.origin = origin;
    this.status = status;
    this.cone = cone;
    this.coefficients = coefficients;
    this.residual = residual.entries();
    this.scale = residual.scale();
    this.distance = residual.length() * scale;
    this.violation = residual.violation(steepest);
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
    boolean supportOnly = cone.size() == coefficients.size();
    return cone.combine(supportOnly ? Coefficients.ofDense(coefficients.values()) : coefficients);
  }

  @Override
  public double[] residual() {
    double[] inUnits = new double[residual.length];
    Vectors.addTo(scale, residual, inUnits);
    return inUnits;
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
  public int rounds() {
    return origin.rounds;
  }

  @Override
  public int finishingRounds() {
    return origin.finishingRounds;
  }

  @Override
  public String kernel() {
    return origin.kernel;
  }

  @Override
  public String strategy() {
    return origin.strategy;
  }

  @Override
  public Optional<String> partitioner() {
    return origin.partitioner;
  }

  @Override
  public String toString() {
    return status.id() + " at distance " + distance + ", coefficients " + coefficients;
  }
}
