package dev.bicone.formats;

import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.formats.internal.image.ImageCube;
import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.HeapBudget;
import dev.bicone.formats.internal.io.Source;
import dev.bicone.formats.internal.matching.Operand;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.VectorArrays;
import dev.bicone.formats.internal.problem.MatchedProblem;
import dev.bicone.formats.internal.problem.ProblemReader;
import dev.bicone.formats.internal.problem.SideFiles;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Generators and points read from two files, with their entries in one order. If both files label
 * the entries, they are matched by label, in the order of the generators' file.
 */
public final class ConeProblem {
  private final MatchedProblem matched;
  private final Matrix generators;
  private final Matrix points;
  private final @Nullable Scene scene;

  private ConeProblem(MatchedProblem matched, LabelledMatrix points, @Nullable Scene scene) {
    this.matched = matched;
    this.generators = new Matrix(matched.cone().matrix());
    this.points = new Matrix(points);
    this.scene = scene;
  }

  /**
   * Reads both sources. A single point may be a row or a column. The pixels of an image become the
   * points, line by line.
   */
  public static ConeProblem read(String cone, String points, ReadOptions options)
      throws FormatException {
    ConeProblem opened = open(cone, points, options);
    if (opened.scene == null) {
      return opened;
    }
    try (Scene scene = opened.scene) {
      LabelledMatrix bands = opened.points.data();
      double bytes = HeapBudget.denseBytes(bands.dimension(), scene.pixels());
      if (!new HeapBudget().holds(bytes)) {
        throw new FormatException(points, 0, HeapBudget.shortage(bytes));
      }
      double[][] pixels = new double[scene.pixels()][];
      scene.read(0, pixels);
      VectorArrays entries = new VectorArrays(bands.dimension(), pixels, null);
      return new ConeProblem(
          opened.matched, new LabelledMatrix(entries, List.of(), bands.labels(), false), null);
    }
  }

  /**
   * Reads as {@link #read} does, but leaves an image on disk. There is then a {@link #scene}, which
   * the caller must close, and {@link #points} holds no vectors.
   *
   * @since 1.1
   */
  public static ConeProblem open(String cone, String points, ReadOptions options)
      throws FormatException {
    try {
      MatchedProblem matched =
          ProblemReader.read(Source.parse(cone), Source.parse(points), options.settings());
      ImageCube image = matched.image();
      return new ConeProblem(
          matched,
          matched.points().matrix(),
          image == null ? null : new Scene(image, matched.points(), matched.settings()));
    } catch (IOException e) {
      throw FormatException.of(points, e);
    }
  }

  /** Matches generators and points that are already read. Messages call them by these names. */
  public static ConeProblem of(
      String coneName, Matrix generators, String pointsName, Matrix points, ReadOptions options)
      throws FormatException {
    try {
      MatchedProblem matched =
          new MatchedProblem(
              coneName,
              List.of(borrow(coneName, generators, options)),
              borrow(pointsName, points, options),
              null,
              options.settings());
      return new ConeProblem(matched, matched.points().matrix(), null);
    } catch (BadFileException e) {
      throw FormatException.of(pointsName, e);
    }
  }

  /** Matching replaces vectors, and a no-data value changes them, but the caller's must stay. */
  private static Operand borrow(String name, Matrix matrix, ReadOptions options) {
    LabelledMatrix data = matrix.data();
    boolean changes = !Double.isNaN(options.settings().noData);
    return new Operand(
        name,
        changes
            ? data.keepingRows(VectorArrays.range(0, data.dimension()))
            : data.keepingVectors(VectorArrays.range(0, data.size())));
  }

  /** Returns the generators. */
  public Matrix generators() {
    return generators;
  }

  /** Returns the points, which have the generators' dimension. */
  public Matrix points() {
    return points;
  }

  /**
   * Returns the image whose pixels are the points, if {@link #open} found one.
   *
   * @since 1.1
   */
  public Optional<Scene> scene() {
    return Optional.ofNullable(scene);
  }

  /**
   * Returns one line for a person: the sizes that were read, what served as labels, and how the
   * rows were matched. It is safe for a terminal.
   *
   * @since 1.1
   */
  public String description() {
    return SafeText.forTerminal(matched.description());
  }

  /**
   * Returns how many rows of the longer file are left out for every point: those that the other
   * file lacks, that are missing in the generators or beyond their range, and an image's bad bands.
   *
   * @since 1.1
   */
  public int rowsLeftOut() {
    return matched.rowsLeftOut();
  }

  /**
   * Reads a bound for each generator, which may be infinite. Labels are matched to the generators'
   * names.
   *
   * @since 1.1
   */
  public double[] readBounds(String source) throws FormatException {
    try {
      return SideFiles.bounds(Source.parse(source), matched);
    } catch (BadFileException e) {
      throw FormatException.of(source, e);
    }
  }

  /**
   * Reads one vector of weights for all points, or one for each, and returns them in the order of
   * this problem's rows and points. Labels and names are matched. Without labels, the file has the
   * rows of the points' file.
   *
   * @since 1.1
   */
  public double[][] readWeights(String source) throws FormatException {
    try {
      return SideFiles.weights(Source.parse(source), matched);
    } catch (BadFileException e) {
      throw FormatException.of(source, e);
    }
  }

  /**
   * Returns a sparse vector of coefficients for each point, named as the points are and labelled
   * with the generators' names. Those of a point without data are NaN.
   *
   * @throws IllegalArgumentException unless there is an answer for each point
   */
  public Matrix coefficients(List<? extends Projection> answers) {
    int[][] supports = new int[checked(answers).size()][];
    double[][] values = new double[answers.size()][];
    int j = 0;
    for (Projection answer : answers) {
      boolean absent = answer.status() == Status.NO_DATA;
      supports[j] =
          absent ? VectorArrays.range(0, generators.size()) : answer.coefficients().support();
      values[j++] = absent ? missing(generators.size()) : answer.coefficients().values();
    }
    VectorArrays entries = new VectorArrays(generators.size(), values, supports);
    return new Matrix(
        new LabelledMatrix(
            entries, points.names(), generators.names(), generators.data().inRows()));
  }

  /**
   * Returns the projected points, laid out and labelled as the points are. That of a point without
   * data is NaN.
   */
  public Matrix projections(List<? extends Projection> answers) {
    return likePoints(answers, Projection::point);
  }

  /** Returns each point minus its projection, laid out and labelled as the points are. */
  public Matrix residuals(List<? extends Projection> answers) {
    return likePoints(answers, Projection::residual);
  }

  private Matrix likePoints(
      List<? extends Projection> answers, Function<Projection, double[]> part) {
    double[][] vectors =
        checked(answers).stream()
            .map(
                answer ->
                    answer.status() == Status.NO_DATA
                        ? missing(points.dimension())
                        : part.apply(answer))
            .toArray(double[][]::new);
    List<String> labels = points.labels().isEmpty() ? generators.labels() : points.labels();
    // Without labels, a row is known by its place, so one that was left out keeps its place as NaN.
    int dimension = labels.isEmpty() ? matched.points().rowsRead() : points.dimension();
    if (dimension > points.dimension()) {
      int[] places = matched.points().origins();
      Arrays.setAll(vectors, k -> VectorArrays.spread(vectors[k], places, dimension));
    }
    return new Matrix(
        new LabelledMatrix(
            new VectorArrays(dimension, vectors, null),
            points.names(),
            labels,
            points.data().inRows()));
  }

  private static double[] missing(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private List<? extends Projection> checked(List<? extends Projection> answers) {
    if (answers.size() != points.size()) {
      throw new IllegalArgumentException(
          answers.size() + " answers do not match " + points.size() + " points");
    }
    return answers;
  }
}
