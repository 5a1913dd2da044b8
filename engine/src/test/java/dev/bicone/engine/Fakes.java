package dev.bicone.engine;

import com.google.inject.multibindings.Multibinder;
import dev.bicone.api.Cone;
import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Iterate;
import dev.bicone.spi.Iteration;
import dev.bicone.spi.PartitionRequest;
import dev.bicone.spi.Partitioner;
import dev.bicone.spi.Plugin;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.Settings;
import dev.bicone.spi.StrategyRequest;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Plug-ins with the id {@code fake} that do what a test tells them. */
final class Fakes {
  private Fakes() {}

  static class Named implements Plugin {
    @Override
    public String id() {
      return "fake";
    }

    @Override
    public String description() {
      return "made for a test";
    }
  }

  static class Kernel extends Named implements ProjectionKernel {
    private final PreparedCone prepared;

    Kernel(PreparedCone prepared) {
      this.prepared = prepared;
    }

    @Override
    public PreparedCone prepare(Cone cone, Settings settings) {
      return prepared;
    }
  }

  static class Strategy extends Named implements CoordinationStrategy {
    private final Function<StrategyRequest, Iterate> round;

    Strategy(Function<StrategyRequest, Iterate> round) {
      this.round = round;
    }

    @Override
    public Iteration start(StrategyRequest request) {
      return () -> round.apply(request);
    }
  }

  static final class Splitter extends Named implements Partitioner {
    private final Supplier<List<int[]>> parts;

    Splitter(Supplier<List<int[]>> parts) {
      this.parts = parts;
    }

    @Override
    public List<int[]> split(PartitionRequest request) {
      return parts.get();
    }
  }

  static <P extends Plugin> Bicone.Builder with(Class<P> service, P plugin) {
    return Bicone.builder()
        .module(
            binder -> Multibinder.newSetBinder(binder, service).addBinding().toInstance(plugin));
  }

  static Bicone.Builder kernel(PreparedCone prepared) {
    return with(ProjectionKernel.class, new Kernel(prepared)).kernel("fake");
  }

  static Bicone.Builder strategy(Function<StrategyRequest, Iterate> round) {
    return with(CoordinationStrategy.class, new Strategy(round)).strategy("fake");
  }

  static Bicone.Builder partitioner(Supplier<List<int[]>> parts) {
    return with(Partitioner.class, new Splitter(parts)).partitioner("fake");
  }
}
