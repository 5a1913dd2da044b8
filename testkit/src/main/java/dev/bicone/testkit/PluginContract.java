package dev.bicone.testkit;

import static dev.bicone.testkit.Checks.require;

import dev.bicone.spi.Plugin;
import dev.bicone.spi.Settings;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What every plug-in must do. Extend one of the three contracts below this class, not this one.
 *
 * @param <P> the kind of plug-in
 */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class PluginContract<P extends Plugin> {
  private final Class<P> service;

  PluginContract(Class<P> service) {
    this.service = service;
  }

  /** Returns the plug-in to test, with anything that Bicone would inject already in place. */
  protected abstract P plugin();

  /** Returns the settings to test it with. By default there are none. */
  protected Settings settings() {
    return Settings.none();
  }

  final P loaded() {
    P plugin = plugin();
    plugin.load();
    return plugin;
  }

  @Test
  final void hasAnIdThatUsersCanType() {
    String id = Checks.call("id()", plugin()::id);
    require(
        id.matches("[a-z0-9][a-z0-9-]*"),
        "the id \""
            + id
            + "\" must be lower-case letters, digits and hyphens, with no hyphen first");
    require(!id.equals("auto"), "the id \"auto\" is Bicone's own");
  }

  @Test
  final void describesItselfAndItsSettings() {
    requireOneLine("the description", Checks.call("description()", plugin()::description));
    Map<String, String> settings = Checks.call("settings()", plugin()::settings);
    settings.forEach((name, help) -> requireOneLine("the help of setting " + name, help));
  }

  private static void requireOneLine(String what, String text) {
    require(!text.isBlank() && text.lines().count() == 1, what + " must be one line of text");
  }

  @Test
  final void isFoundByServiceLoader() {
    Class<?> type = plugin().getClass();
    require(
        Modifier.isPublic(type.getModifiers())
            && Arrays.stream(type.getConstructors())
                .anyMatch(maker -> maker.getParameterCount() == 0),
        type.getName() + " must be public, with a public constructor without parameters");
    require(
        ServiceLoader.load(service, type.getClassLoader()).stream()
            .anyMatch(found -> found.type().equals(type)),
        type.getName() + " must be listed in META-INF/services/" + service.getName());
  }

  @Test
  final void mayBeLoadedAgain() {
    P plugin = loaded();
    try {
      plugin.load();
    } catch (RuntimeException e) {
      throw new AssertionError("load() may be called again, but then threw " + e, e);
    }
  }
}
