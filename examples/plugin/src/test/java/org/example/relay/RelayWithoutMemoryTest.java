package org.example.relay;

import dev.bicone.spi.Settings;
import java.util.Map;

class RelayWithoutMemoryTest extends RelayTest {
  @Override
  protected Settings settings() {
    return Settings.of(Map.of("memory", "1"));
  }
}
