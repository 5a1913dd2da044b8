package dev.bicone.engine;

import com.google.inject.Module;
import dev.bicone.api.Cone;
import dev.bicone.api.ConeProjector;
import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.api.PluginException;
import dev.bicone.api.Projection;
import dev.bicone.engine.internal.Assembly;
import dev.bicone.engine.internal.Blueprint;
import dev.bicone.engine.internal.BlueprintHolder;
import dev.bicone.engine.internal.Call;
import dev.bicone.engine.internal.Choices;
import dev.bicone.engine.internal.ConeSolver;
import dev.bicone.engine.internal.arrays.RowSearch;
import dev.bicone.engine.internal.fit.FitSolver;
import dev.bicone.engine.internal.stream.PreparedSolver;
import dev.bicone.lp.ArrayProgram;
import dev.bicone.lp.ArraySolution;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.LpSolution;
import dev.bicone.lp.LpSolver;
import dev.bicone.lp.NearestPoint;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Projects points onto cones and polyhedra, and solves linear programs, with one choice of
 * plug-ins. It checks every answer against the original data.
 *
 * <pre>{@code
 * try (Bicone bicone = Bicone.builder().build()) {
 *   Projection nearest = bicone.project(Cone.ofColumns(matrix), point);
 * }
 * }</pre>
 *
 * <p>Many threads may use one instance, and it never changes their arrays. Bad input throws {@link
 * IllegalArgumentException}, and a plug-in's fault {@link PluginException}. A limit, a cancellation
 * or an interrupt is no error: the call returns its best answer with that status, and the interrupt
 * stays set.
 */
public final class Bicone implements ConeProjector, AutoCloseable {
  private final Assembly assembly;

  private Bicone(Assembly assembly) {
    this.assembly = assembly;
  }

  /** Returns a builder in which every choice has its default. */
  public static Builder builder() {
    return new Builder(new Blueprint(new Choices()));
  }

  /** Returns the point of the cone nearest to {@code point}. */
  public Projection project(Cone cone, double[] point) {
    return project(cone, point, Options.defaults());
  }

  @Override
  public Projection project(Cone cone, double[] point, Options options) {
    return projectAll(cone, new double[][] {point}, options).get(0);
  }

  /** Projects each {@code points[k]}, much faster than one call for each. */
  public List<Projection> projectAll(Cone cone, double[][] points) {
    return projectAll(cone, points, Options.defaults());
  }

  /** Projects each {@code points[k]}. They share the options' time limit and warm start. */
  public List<Projection> projectAll(Cone cone, double[][] points, Options options) {
    return projectAll(cone, points, options, Call.Purpose.PROJECTION);
  }

  private List<Projection> projectAll(
      Cone cone, double[][] points, Options options, Call.Purpose purpose) {
    Call call = assembly.begin(cone, points, options, purpose);
    try (ConeSolver solver = assembly.solver(cone, points.length)) {
      return solver.solve(call);
    }
  }

  /**
   * Fits a point with the cone's generators, under a fit's sum, bounds, weights and penalties.
   *
   * @throws IllegalArgumentException also if the bounds cross, or keep the sum out of reach
   * @since 1.1
   */
  public Projection fit(Cone cone, double[] point, Fit fit) {
    return fit(cone, point, fit, Options.defaults());
  }

  /**
   * Fits a point within the options' limits.
   *
   * @since 1.1
   */
  public Projection fit(Cone cone, double[] point, Fit fit, Options options) {
    return fitAll(cone, new double[][] {point}, fit, options).get(0);
  }

  /**
   * Fits each {@code points[k]}, much faster than one call for each.
   *
   * @since 1.1
   */
  public List<Projection> fitAll(Cone cone, double[][] points, Fit fit) {
    return fitAll(cone, points, fit, Options.defaults());
  }

  /**
   * Fits each {@code points[k]}. They share the options' time limit and warm start.
   *
   * @since 1.1
   */
  public List<Projection> fitAll(Cone cone, double[][] points, Fit fit, Options options) {
    Call call = assembly.begin(cone, points, options, FitSolver.purpose(fit));
    try (ConeSolver solver = FitSolver.of(assembly, cone, fit, points.length)) {
      return solver.solve(call);
    }
  }

  /** Readies a cone for many calls, which then share its parts, copies and cached products. */
  public PreparedProjector prepare(Cone cone) {
    return new PreparedProjector(
        new PreparedSolver(assembly, cone, assembly.solver(cone, 1), Call.Purpose.PROJECTION));
  }

  /**
   * Readies a cone for many calls that each make this fit.
   *
   * @since 1.1
   */
  public PreparedProjector prepare(Cone cone, Fit fit) {
    return new PreparedProjector(
        new PreparedSolver(
            assembly, cone, FitSolver.of(assembly, cone, fit, 1), FitSolver.purpose(fit)));
  }

  /** Solves a linear program. Infeasible and unbounded ones are results, not errors. */
  public LpSolution solve(LinearProgram program) {
    return solve(program, LpOptions.defaults());
  }

  /** Solves a linear program within the options' limits. */
  public LpSolution solve(LinearProgram program, LpOptions options) {
    return LpSolver.over(assembly::projectForProgram).solve(program, options);
  }

  /**
   * Solves a program that is given as arrays. Infeasible and unbounded ones are results.
   *
   * @since 1.1
   */
  public ArraySolution solve(ArrayProgram program) {
    return solve(program, LpOptions.defaults());
  }

  /**
   * Solves a program that is given as arrays, within the options' limits. Their listener hears of
   * each round.
   *
   * @since 1.1
   */
  public ArraySolution solve(ArrayProgram program, LpOptions options) {
    return RowSearch.solve(program, options, assembly);
  }

  /** Returns the program's feasible point nearest to {@code point}. The objective plays no part. */
  public NearestPoint nearest(LinearProgram program, double[] point) {
    return nearest(program, point, LpOptions.defaults());
  }

  /** Returns the program's feasible point nearest to {@code point}, within the options' limits. */
  public NearestPoint nearest(LinearProgram program, double[] point, LpOptions options) {
    return LpSolver.over(assembly::projectForProgram).nearest(program, point, options);
  }

  /** Lists the plug-ins by kind and id. It loads each one, to see whether it is available. */
  public List<PluginInfo> plugins() {
    return assembly.catalog().all().stream().map(PluginInfo::new).toList();
  }

  /** Ends the threads and closes the jars of the plug-in path. Answers stay valid. */
  @Override
  public void close() {
    assembly.close();
  }

  /** The choices behind a {@link Bicone}. A builder is for one thread. */
  public static final class Builder extends BlueprintHolder {
    private final Blueprint blueprint;

    private Builder(Blueprint blueprint) {
      super(blueprint);
      this.blueprint = blueprint;
    }

    /** Chooses the kernel. The default, {@code auto}, takes the one that expects to be fastest. */
    public Builder kernel(String id) {
      blueprint.choices.kernel = Objects.requireNonNull(id);
      return this;
    }

    /**
     * Chooses the strategy. The default, {@code auto}, is {@code support-exchange} if a
     * partitioner, parts or a depth are given, and {@code direct} otherwise.
     */
    public Builder strategy(String id) {
      blueprint.choices.strategy = Objects.requireNonNull(id);
      return this;
    }

    /** Chooses the partitioner; {@code contiguous} by default. */
    public Builder partitioner(String id) {
      blueprint.choices.partitioner = Objects.requireNonNull(id);
      blueprint.choices.splitWanted = true;
      return this;
    }

    /** Sets the parts of each split; 2 by default. Parts beyond one a generator are left out. */
    public Builder parts(int parts) {
      blueprint.choices.parts = positive("the number of parts", parts);
      blueprint.choices.partsGiven = true;
      blueprint.choices.splitWanted = true;
      return this;
    }

    /** Sets the levels of splitting; 1 by default. Above that, each part is split in its turn. */
    public Builder depth(int depth) {
      blueprint.choices.depth = positive("the depth", depth);
      blueprint.choices.splitWanted = true;
      return this;
    }

    /** Sets whether support exchange finishes a strategy that stalls, as it does by default. */
    public Builder finish(boolean finish) {
      blueprint.choices.finish = finish;
      return this;
    }

    /** Sets the threads that work on a call, counting its own; by default, one a processor. */
    public Builder threads(int threads) {
      blueprint.choices.threads = positive("the number of threads", threads);
      return this;
    }

    /** Sets the seed of the plug-ins' random choices; 0 by default. */
    public Builder seed(long seed) {
      blueprint.choices.seed = seed;
      return this;
    }

    /** Gives a plug-in one of its own settings, named as in {@code overlapping.share}. */
    public Builder setting(String name, String value) {
      blueprint.choices.settings.put(name, Objects.requireNonNull(value));
      return this;
    }

    /** Adds a jar, or a folder of jars, to where plug-ins are looked for. */
    public Builder pluginPath(Path path) {
      blueprint.choices.pluginPath.add(path.toString());
      return this;
    }

    /**
     * Adds a Guice module, whose bindings plug-ins can inject. It may add plug-ins too, with a
     * {@code Multibinder} for their interface.
     */
    public Builder module(Module module) {
      blueprint.modules.add(Objects.requireNonNull(module));
      return this;
    }

    /** Sets who hears that {@code auto} had to pass over a kernel; by default, the system's log. */
    public Builder warnings(Consumer<String> warnings) {
      blueprint.warnings = Objects.requireNonNull(warnings);
      return this;
    }

    /**
     * Finds the plug-ins, and loads those that were chosen by id.
     *
     * @throws IllegalArgumentException if an id or a setting is unknown, two plug-ins share an id,
     *     or a chosen one is unavailable
     */
    public Bicone build() {
      return new Bicone(Assembly.of(Blueprint.of(this)));
    }

    private static int positive(String what, int value) {
      if (value < 1) {
        throw new IllegalArgumentException(what + " must be at least 1: " + value);
      }
      return value;
    }
  }
}
