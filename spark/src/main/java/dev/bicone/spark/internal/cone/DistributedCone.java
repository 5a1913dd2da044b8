package dev.bicone.spark.internal.cone;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.engine.internal.Call;
import dev.bicone.engine.internal.Rounds;
import dev.bicone.engine.internal.cluster.RemoteCone;
import dev.bicone.engine.internal.fit.FitSolver;
import dev.bicone.engine.internal.parts.Scheme;
import dev.bicone.engine.internal.parts.Site;
import dev.bicone.spark.SparkProjection;
import dev.bicone.spark.internal.jobs.IndicesByPart;
import dev.bicone.spark.internal.jobs.LoadedParts;
import dev.bicone.spark.internal.jobs.ReplyBudget;
import dev.bicone.spark.internal.jobs.SharedCall;
import dev.bicone.spark.internal.parts.PartSetup;
import dev.bicone.spark.internal.plugins.DriverPlugins;
import dev.bicone.spi.CoordinationStrategy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.apache.spark.api.java.JavaSparkContext;

/** A cone whose parts are cached on the executors. */
public final class DistributedCone implements RemoteCone {

  private final LoadedParts parts;
  private final DriverPlugins plugins;
  private final Optional<String> partitioner;

  private DistributedCone(LoadedParts parts, Optional<String> partitioner) {
    this.parts = parts;
    this.plugins = parts.plugins();
    this.partitioner = partitioner;
  }

  /** Returns the cone of parts that came ready made. It closes them when it is closed. */
  public static DistributedCone of(LoadedParts parts) {
    return new DistributedCone(parts, parts.plugins().partitionerOfGivenParts());
  }

  /** Splits a cone that the driver holds, and caches the parts. */
  public static DistributedCone spread(JavaSparkContext spark, Cone cone, DriverPlugins plugins) {
    return new DistributedCone(LoadedParts.spread(spark, cone, plugins), plugins.partitioner());
  }

  @Override
  public int dimension() {
    return parts.numbering().dimension;
  }

  @Override
  public int size() {
    return parts.numbering().size;
  }

  @Override
  public List<Projection> projectAll(double[][] points, Options options) {
    PartSetup setup = setup(points);
    SharedCall shared = begin(setup, false, points, options, Call.Purpose.PROJECTION);
    Call call = shared.call();
    Scheme scheme = setup.scheme();
    Site site =
        new RemoteSite(
            setup.numbering(), new ConeView.Stored(), shared.batcher(), plugins.isUnsplit());
    return shared.run(k -> named(Rounds.run(scheme, site, call, k, call.execution()), j -> j));
  }

  @Override
  public List<Projection> fitAll(double[][] points, Fit fit, Options options) {
    ReducedFit reduced = new ReducedFit(fit, size());
    if (reduced.isPlain()) {
      return projectAll(points, options);
    }
    PartSetup setup = setup(points);
    int dimension = setup.numbering().dimension;
    reduced.requireWeightsFor(points.length, dimension);
    SharedCall shared = begin(setup, reduced.hasTotal(), points, options, FitSolver.purpose(fit));
    IndicesByPart bounded = IndicesByPart.of(reduced.lower.support(), setup.numbering());
    Shift shift =
        parts.askToEnd(setup, new ConeQueries.Sum(bounded, reduced.lower)).stream()
            .reduce(Shift.zero(dimension), Shift::with);
    return shared.run(
        k ->
            named(
                new PointFit(reduced, shift, setup, shared, plugins.isUnsplit(), k).solve(),
                j -> j));
  }

  private PartSetup setup(double[][] points) {
    return parts.setup(points.length > 0 ? points[0].length : 0);
  }

  /** Checks a call. Generators that are lifted for a sum are dense, and have one more entry. */
  private SharedCall begin(
      PartSetup setup, boolean lifted, double[][] points, Options options, Call.Purpose purpose) {
    Coefficients start = options.warmStart();
    if (start.size() > 0 && start.index(start.size() - 1) >= size()) {
      throw new IllegalArgumentException(
          "the warm start uses generator "
              + start.index(start.size() - 1)
              + ", but the cone has "
              + size());
    }
    boolean merges = setup.scheme().strategy().call(CoordinationStrategy::isFinite);
    int dimension = setup.numbering().dimension + (lifted ? 1 : 0);
    double bytesEach = lifted ? (double) Double.BYTES * dimension : setup.numbering().bytesEach;
    ReplyBudget budget = parts.budget(dimension, bytesEach, merges);
    return new SharedCall(parts, setup, budget, points, options, purpose);
  }

  private SparkProjection named(Projection answer, IntToLongFunction ids) {
    return new RemoteProjection(answer, plugins.strategy(), partitioner, ids);
  }

  /** Looks up the user's ids for all the answers, in one job. */
  public List<SparkProjection> identify(List<Projection> answers) {
    int[] used =
        answers.stream()
            .flatMapToInt(answer -> Arrays.stream(answer.coefficients().support()))
            .distinct()
            .sorted()
            .toArray();
    long[] ids = parts.ids(used);
    return answers.stream()
        .map(answer -> named(answer, j -> ids[Arrays.binarySearch(used, j)]))
        .toList();
  }

  @Override
  public double[] lengths(int[] generators) {
    return parts.lengths(generators);
  }

  @Override
  public void forget() {
    parts.forget();
  }

  @Override
  public void close() {
    parts.close();
  }
}
