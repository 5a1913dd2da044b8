package dev.bicone.strategies.internal;

import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.testkit.StrategyContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("installed")
class StrategyContractTest extends StrategyContract {
  @Parameter CoordinationStrategy plugin;

  static Stream<Named<CoordinationStrategy>> installed() {
    return ServiceLoader.load(CoordinationStrategy.class).stream()
        .map(ServiceLoader.Provider::get)
        .map(found -> Named.of(found.id(), found));
  }

  @Override
  protected CoordinationStrategy plugin() {
    return plugin;
  }
}
