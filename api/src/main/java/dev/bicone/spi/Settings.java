package dev.bicone.spi;

import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The values that the user gave for one plug-in's own {@linkplain Plugin#settings() settings}. */
public final class Settings implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Settings NONE = new Settings(Map.of());

  private final Map<String, String> values;

  private Settings(Map<String, String> values) {
    this.values = values;
  }

  /** Returns settings with nothing set. */
  public static Settings none() {
    return NONE;
  }

  /** Returns a copy of these values, by name. */
  public static Settings of(Map<String, String> values) {
    return new Settings(Map.copyOf(values));
  }

  /** Returns a setting's text, if it was given. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name));
  }

  /** Returns a whole number, or the fallback if it was not given. */
  public int integer(String name, int fallback) {
    return parsed(name, Integer::valueOf, "a whole number").orElse(fallback);
  }

  /** Returns a number, or the fallback if it was not given. */
  public double number(String name, double fallback) {
    return parsed(name, Double::valueOf, "a number").orElse(fallback);
  }

  private <T> Optional<T> parsed(String name, Function<String, T> parser, String kind) {
    try {
      return text(name).map(parser);
    } catch (NumberFormatException e) {
      throw new InvalidSettingException(name, "must be " + kind + ", not " + values.get(name));
    }
  }

  /** A setting's value is unusable. It is reported as the user's error, not the plug-in's. */
  public static final class InvalidSettingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Takes the setting's name and a complaint, such as "must be positive". */
    public InvalidSettingException(String name, String complaint) {
      super("setting " + name + " " + complaint);
    }
  }
}
