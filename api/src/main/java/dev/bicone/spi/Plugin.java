package dev.bicone.spi;

import java.util.Map;

/**
 * What kernels, partitioners and strategies have in common.
 *
 * <p>A plug-in is a public class with a public constructor without parameters, named in its jar
 * under {@code META-INF/services}. It is cheap to create, keeps nothing between calls, and is
 * called from many threads. Its {@code jakarta.inject.Inject} fields and methods are filled before
 * use.
 */
public interface Plugin {
  /** Returns the name that users choose it by: lower-case letters, digits and hyphens. */
  String id();

  /** Returns one line on what it does. */
  String description();

  /** Returns the names of its {@link Settings}, each with a line of help. Others are refused. */
  default Map<String, String> settings() {
    return Map.of();
  }

  /**
   * Loads what is too slow for the constructor, such as native code. It is called before the first
   * use, and perhaps again. Whatever it throws makes the plug-in unavailable, with that cause.
   */
  default void load() {}
}
