package dev.bicone.cli.internal.project;

import dev.bicone.api.Cone;
import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.cli.internal.console.Console;
import dev.bicone.cli.internal.console.Phrases;
import dev.bicone.cli.internal.console.Progress;
import dev.bicone.cli.internal.options.ConeFiles;
import dev.bicone.cli.internal.options.FitOptions;
import dev.bicone.cli.internal.shards.ShardHeading;
import dev.bicone.cli.internal.shards.ShardReader;
import dev.bicone.cli.internal.shards.Shards;
import dev.bicone.engine.internal.cluster.Cluster;
import dev.bicone.engine.internal.cluster.RemoteCone;
import dev.bicone.formats.ConeProblem;
import dev.bicone.formats.Matrix;
import dev.bicone.formats.ReadOptions;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A cone that a cluster's executors read from shards. This process holds only its labels. */
final class ShardSource extends ProjectionSource {
  private final RemoteCone cone;
  private final List<String> names;
  private final boolean inRows;
  private final Fit fit;

  /** The generators that any answer uses, and their lengths once the summary has asked. */
  private int[] used = {};

  private double[] lengths = {};

  private ShardSource(
      RemoteCone cone, List<String> names, boolean inRows, ConeProblem problem, Fit fit) {
    super(problem);
    this.fit = fit;
    this.cone = cone;
    this.names = names;
    this.inRows = inRows;
  }

  static ShardSource load(
      Cluster cluster,
      Shards shards,
      Matrix points,
      ConeFiles files,
      FitOptions fit,
      Console console)
      throws IOException {
    Cluster.Loaded<ShardReader.Report> loaded;
    try (Progress unused = Progress.start(console, "reading")) {
      List<String> listed = shards.files(cluster.storage());
      int parts = cluster.partsFor(listed.size());
      // A gap in one shard would have to leave that row out of all the others.
      loaded =
          cluster.load(
              ShardReader.divide(
                  listed,
                  parts,
                  ShardReader.Content.GENERATORS,
                  () -> files.options().withMissingSkipped(false)));
    }
    List<ShardHeading> headings = ShardReader.Report.join(loaded.notes(), console::warn);
    ShardHeading first = headings.get(0);
    Matrix rows = Matrix.of(first.dimension()).withLabels(List.of(), first.labels());
    ConeProblem problem =
        ConeProblem.of(files.cone, rows, files.points, points, files.options(console));
    if (problem.generators().dimension() != first.dimension()) {
      throw new IllegalArgumentException(
          "--common-rows cannot leave out rows of shards; give the points all of them");
    }
    return new ShardSource(
        loaded.cone(),
        ShardHeading.names(headings),
        files.hasGeneratorsInRows(),
        problem,
        fit.readForShards(files, problem));
  }

  @Override
  String description() {
    return "read the shards as "
        + Phrases.count(cone.size(), "generator")
        + ", which stay on the executors; "
        + Phrases.count(problem.points().dimension(), "row")
        + (problem.generators().labels().isEmpty() || problem.points().labels().isEmpty()
            ? " matched by position"
            : " matched by label");
  }

  @Override
  Names generatorNames() {
    return new Names("generator", cone.size(), names);
  }

  @Override
  List<Projection> project(Options options) {
    cone.forget();
    List<Projection> answers = cone.fitAll(points, fit, options);
    IntStream latest =
        answers.stream().flatMapToInt(answer -> IntStream.of(answer.coefficients().support()));
    used = IntStream.concat(IntStream.of(used), latest).distinct().sorted().toArray();
    return answers;
  }

  @Override
  double length(int generator) {
    if (lengths.length != used.length) {
      lengths = cone.lengths(used);
    }
    return lengths[Arrays.binarySearch(used, generator)];
  }

  @Override
  Matrix coefficients(List<Projection> answers) throws IOException {
    return coefficients(cone.size(), answers)
        .withLabels(problem.points().names(), names)
        .withVectorsInRows(inRows);
  }

  /** Returns a sparse vector for each answer, which is NaN if its point has no data. */
  static Matrix coefficients(int generators, List<Projection> answers) throws IOException {
    if (answers.stream().anyMatch(answer -> answer.status() == Status.NO_DATA)) {
      // Only a problem writes NaN, so one of zeros stands in for the shards.
      ConeProblem standIn =
          ConeProblem.of(
              "shards", zeros(generators), "points", zeros(answers.size()), ReadOptions.defaults());
      return standIn.coefficients(answers);
    }
    int[][] supports = new int[answers.size()][];
    double[][] values = new double[answers.size()][];
    Arrays.setAll(supports, k -> answers.get(k).coefficients().support());
    Arrays.setAll(values, k -> answers.get(k).coefficients().values());
    return Matrix.of(Cone.wrapSparse(generators, supports, values));
  }

  private static Matrix zeros(int count) {
    double[][] vectors = new double[count][];
    Arrays.fill(vectors, new double[1]);
    return Matrix.of(1, vectors);
  }
}
