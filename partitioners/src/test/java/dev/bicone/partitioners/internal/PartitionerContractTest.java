package dev.bicone.partitioners.internal;

import dev.bicone.spi.Partitioner;
import dev.bicone.testkit.PartitionerContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("installed")
class PartitionerContractTest extends PartitionerContract {
  @Parameter Partitioner plugin;

  static Stream<Named<Partitioner>> installed() {
    return ServiceLoader.load(Partitioner.class).stream()
        .map(ServiceLoader.Provider::get)
        .map(found -> Named.of(found.id(), found));
  }

  @Override
  protected Partitioner plugin() {
    return plugin;
  }
}
