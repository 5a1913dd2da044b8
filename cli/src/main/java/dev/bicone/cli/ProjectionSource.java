package dev.bicone.cli;

import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.formats.Matrix;
import java.util.List;

/** Some points, and a cone that they can be projected onto, wherever that cone is kept. */
interface ProjectionSource {
  Names rowNames();

  Names generatorNames();

  Names pointNames();

  /** Returns point k, which the caller must not change. */
  double[] point(int k);

  /** Projects every point, from the data as it was read. Calls share nothing. */
  List<Projection> project(Options options);

  /** Returns the length of a generator that is in the support of an answer. */
  double length(int generator);

  /** Returns the answers' coefficients, labelled and laid out for writing. */
  Matrix coefficients(List<Projection> answers);

  /** Returns the projected points, labelled and laid out as the points were. */
  Matrix projections(List<Projection> answers);

  /** Returns the residuals, labelled and laid out as the points were. */
  Matrix residuals(List<Projection> answers);
}
