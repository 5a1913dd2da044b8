package dev.bicone.cli.internal.project;

import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.formats.ConeProblem;
import dev.bicone.formats.Matrix;
import java.io.IOException;
import java.util.List;

/** Some points, and a cone that they can be projected onto, wherever that cone is kept. */
public abstract class ProjectionSource {
  /** The points, matched with the cone's rows. It has no generators if they are kept elsewhere. */
  final ConeProblem problem;

  /** The points' entries, which nobody changes. */
  final double[][] points;

  ProjectionSource(ConeProblem problem) {
    this.problem = problem;
    this.points = problem.points().toArrays();
  }

  /** Returns what was read, in one line. */
  String description() {
    return problem.description();
  }

  abstract Names generatorNames();

  /** Projects every point, from the data as it was read. Calls share nothing. */
  abstract List<Projection> project(Options options);

  /** Returns the length of a generator that is in the support of an answer. */
  abstract double length(int generator);

  /** Returns the answers' coefficients, labelled and laid out for writing. */
  abstract Matrix coefficients(List<Projection> answers) throws IOException;

  final Names rowNames() {
    return Names.ofRows(problem);
  }

  final Names pointNames() {
    return Names.ofPoints(problem.points());
  }

  /** Returns point k, which the caller must not change. */
  final double[] point(int k) {
    return points[k];
  }

  /** Returns the projected points, labelled and laid out as the points were. */
  final Matrix projections(List<Projection> answers) {
    return problem.projections(answers);
  }

  /** Returns the residuals, labelled and laid out as the points were. */
  final Matrix residuals(List<Projection> answers) {
    return problem.residuals(answers);
  }
}
