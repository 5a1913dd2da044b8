package org.example.relay;

import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.testkit.StrategyContract;

class RelayTest extends StrategyContract {
  @Override
  protected CoordinationStrategy plugin() {
    return new Relay();
  }
}
