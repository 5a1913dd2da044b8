package dev.bicone.engine.internal;

import dev.bicone.engine.internal.plugins.Catalog;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the user chose. It can be sent to another process, to assemble the same plug-ins there. */
public final class Choices implements Serializable {
  private static final long serialVersionUID = 1L;

  public String kernel = Catalog.AUTO;
  public String strategy = Catalog.AUTO;
  public String partitioner = "contiguous";
  public int parts = 2;
  public boolean partsGiven;
  public int depth = 1;

  /** Whether the partitioner, the parts or the depth were given. */
  public boolean splitWanted;

  public boolean finish = true;
  public int threads = Runtime.getRuntime().availableProcessors();
  public long seed;
  public final Map<String, String> settings = new TreeMap<>();
  public final List<String> pluginPath = new ArrayList<>();

  public Choices copy() {
    Choices copy = new Choices();
    copy.kernel = kernel;
    copy.strategy = strategy;
    copy.partitioner = partitioner;
    copy.parts = parts;
    copy.partsGiven = partsGiven;
    copy.depth = depth;
    copy.splitWanted = splitWanted;
    copy.finish = finish;
    copy.threads = threads;
    copy.seed = seed;
    copy.settings.putAll(settings);
    copy.pluginPath.addAll(pluginPath);
    return copy;
  }
}
