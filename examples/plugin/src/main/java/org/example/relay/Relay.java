package org.example.relay;

import dev.bicone.spi.Combination;
import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Iterate;
import dev.bicone.spi.Iteration;
import dev.bicone.spi.PartRequest;
import dev.bicone.spi.Parts;
import dev.bicone.spi.Settings;
import dev.bicone.spi.StrategyRequest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * The parts take turns, as in a relay. Each projects the point onto itself and the latest answers,
 * and hands its own answer on. The newest of those is the iterate, so the distance never rises; the
 * older ones keep more of its face in view, as a limited-memory method does.
 */
public final class Relay implements CoordinationStrategy {
  private static final String MEMORY = "memory";
  private static final int DEFAULT_MEMORY = 8;

  @Override
  public String id() {
    return "example";
  }

  @Override
  public String description() {
    return "The parts take turns, each building on the latest answers";
  }

  @Override
  public Map<String, String> settings() {
    return Map.of(MEMORY, "how many answers are handed on (" + DEFAULT_MEMORY + " by default)");
  }

  @Override
  public Iteration start(StrategyRequest request) {
    int memory = request.settings().integer(MEMORY, DEFAULT_MEMORY);
    if (memory < 1) {
      throw new Settings.InvalidSettingException(MEMORY, "must be at least 1, not " + memory);
    }
    Parts parts = request.parts();
    PartRequest point = PartRequest.of(request.point());
    // One plug-in serves many points at once, so a point's state lives in its iteration.
    Deque<Combination> latest = new ArrayDeque<>(List.of(request.start()));
    return () -> {
      for (int part = 0; part < parts.count(); part++) {
        PartRequest turn = point.withExtras(List.copyOf(latest)).withStart(latest.getLast());
        latest.addLast(parts.project(part, turn));
        if (latest.size() > memory) {
          latest.removeFirst();
        }
      }
      return Iterate.of(latest.getLast());
    };
  }
}
