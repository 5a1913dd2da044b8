package dev.bicone.cli;

import dev.bicone.api.Cone;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.engine.Bicone;
import dev.bicone.engine.internal.cluster.Cluster;
import dev.bicone.engine.internal.cluster.RemoteCone;
import dev.bicone.formats.ConeProblem;
import dev.bicone.formats.Matrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cone that is held in this process. */
final class LocalSource implements ProjectionSource {
  private final ConeProblem problem;
  private final Projector projector;
  private final double[][] points;

  /** For the summary alone; a solve measures its own. */
  private @Nullable Cone measured;

  private interface Projector {
    List<Projection> projectAll(Cone cone, double[][] points, Options options);
  }

  private LocalSource(ConeProblem problem, Projector projector) {
    this.problem = problem;
    this.projector = projector;
    this.points = problem.points().toArrays();
  }

  LocalSource(ConeProblem problem, Bicone bicone) {
    this(problem, bicone::projectAll);
  }

  /** Returns a source that sends the cone's parts to a cluster for each solve. */
  static LocalSource on(Cluster cluster, ConeProblem problem) {
    return new LocalSource(
        problem,
        (cone, points, options) -> {
          try (RemoteCone remote = cluster.spread(cone)) {
            return remote.projectAll(points, options);
          }
        });
  }

  @Override
  public Names rowNames() {
    return Names.ofRows(problem);
  }

  @Override
  public Names generatorNames() {
    return new Names("generator", problem.generators().size(), problem.generators().names());
  }

  @Override
  public Names pointNames() {
    return Names.ofPoints(problem.points());
  }

  @Override
  public double[] point(int k) {
    return points[k];
  }

  @Override
  public List<Projection> project(Options options) {
    return projector.projectAll(problem.generators().toCone(), points, options);
  }

  @Override
  public double length(int generator) {
    if (measured == null) {
      measured = problem.generators().toCone();
    }
    return measured.length(generator);
  }

  @Override
  public Matrix coefficients(List<Projection> answers) {
    return problem.coefficients(answers);
  }

  @Override
  public Matrix projections(List<Projection> answers) {
    return problem.projections(answers);
  }

  @Override
  public Matrix residuals(List<Projection> answers) {
    return problem.residuals(answers);
  }
}
