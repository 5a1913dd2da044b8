package dev.bicone.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Partitioner;
import dev.bicone.spi.Plugin;
import dev.bicone.spi.ProjectionKernel;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The plug-ins on the tests' class path. */
public final class Installed {
  static final List<String> KERNELS =
      ids(ProjectionKernel.class).stream().filter(Installed::isExpected).toList();
  static final List<String> PARTITIONERS = ids(Partitioner.class);
  public static final List<String> STRATEGIES = ids(CoordinationStrategy.class);
  static final List<String> SPLITTING =
      STRATEGIES.stream().filter(id -> !id.equals("direct")).toList();

  private Installed() {}

  private static List<String> ids(Class<? extends Plugin> service) {
    List<String> ids = ServiceLoader.load(service).stream().map(p -> p.get().id()).toList();
    assertThat(ids).as(service.getSimpleName()).isNotEmpty();
    return ids;
  }

  /** The native kernel cannot load on a platform for which the build found no natives. */
  private static boolean isExpected(String kernel) {
    return !kernel.equals("nd4j")
        || System.getProperty("java.class.path")
            .matches("(?s).*openblas-[^/\\\\]*-(linux|macosx|windows)-.*");
  }

  /** Returns each kernel with each of the strategies. */
  public static Stream<Arguments> kernelsWith(List<String> strategies) {
    return KERNELS.stream().flatMap(k -> strategies.stream().map(s -> Arguments.of(k, s)));
  }

  public static Bicone bicone(String kernel, String strategy) {
    return Bicone.builder().kernel(kernel).strategy(strategy).build();
  }
}
