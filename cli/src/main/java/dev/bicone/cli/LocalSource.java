package dev.bicone.cli;

import dev.bicone.api.Cone;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.engine.Bicone;
import dev.bicone.formats.ConeProblem;
import dev.bicone.formats.Matrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cone that is held, and projected onto, in this process. */
final class LocalSource implements ProjectionSource {
  private final ConeProblem problem;
  private final Bicone bicone;
  private final double[][] points;

  /** For the summary alone; a solve measures its own. */
  private @Nullable Cone measured;

  LocalSource(ConeProblem problem, Bicone bicone) {
    this.problem = problem;
    this.bicone = bicone;
    this.points = problem.points().toArrays();
  }

  @Override
  public Names rowNames() {
    List<String> labels = problem.generators().labels();
    return new Names(
        "row", problem.points().dimension(), labels.isEmpty() ? problem.points().labels() : labels);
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
    return bicone.projectAll(problem.generators().toCone(), points, options);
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
