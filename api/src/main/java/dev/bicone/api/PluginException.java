package dev.bicone.api;

import org.jspecify.annotations.Nullable;

/** A plug-in threw, or returned what its contract forbids. The message names it and its jar. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String pluginId;

  /** Takes the id of the plug-in at fault, the whole message, and what the plug-in threw. */
  public PluginException(String pluginId, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.pluginId = pluginId;
  }

  /** Returns the id of the plug-in at fault. */
  public String pluginId() {
    return pluginId;
  }
}
