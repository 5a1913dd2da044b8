package dev.bicone.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import dev.bicone.spi.Plugin;
import java.util.List;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** Runs a contract on JUnit, as an author's build does. */
final class Outcomes {
  private Outcomes() {}

  /** Returns the message with which one of the suite's tests fails. */
  static String complaint(Class<?> suite, String test) {
    Events events = run(selectMethod(suite, test));
    assertThat(events.failed().count()).as("failures of %s", test).isEqualTo(1);
    return complaints(events).get(0);
  }

  /** Returns the messages of all the suite's failures. */
  static List<String> complaints(Class<?> suite) {
    Events events = run(selectClass(suite));
    assertThat(events.succeeded().count()).isGreaterThan(5);
    return complaints(events);
  }

  private static List<String> complaints(Events events) {
    return events.failed().stream()
        .map(event -> event.getRequiredPayload(TestExecutionResult.class))
        .map(result -> result.getThrowable().orElseThrow().getMessage())
        .toList();
  }

  private static Events run(DiscoverySelector selector) {
    return EngineTestKit.engine("junit-jupiter").selectors(selector).execute().testEvents();
  }

  /** A test's plug-in, which is not listed as a service. */
  abstract static class Unlisted implements Plugin {
    @Override
    public String id() {
      return "unlisted";
    }

    @Override
    public String description() {
      return "Made for a test";
    }
  }
}
