package dev.bicone.spark.internal.jobs;

import dev.bicone.engine.internal.parts.NumberedGenerators;
import dev.bicone.engine.internal.parts.Part;
import dev.bicone.spark.internal.parts.CachedPart;
import dev.bicone.spark.internal.parts.PartSetup;
import dev.bicone.spi.Execution;
import java.io.Serializable;
import java.util.List;

/**
 * What one point wants of some parts. The queries of many points go out in one job. Answering one
 * changes nothing, so Spark may do it twice.
 *
 * @param <R> one part's reply
 */
public interface PartQuery<R extends Serializable> extends Serializable {
  /** Returns whether a part is asked. By default all are. */
  default boolean concerns(int part) {
    return true;
  }

  R answer(Target target, Execution execution);

  /** Returns whether it is work towards an answer, which a limit may end, and not its check. */
  default boolean isOptional() {
    return false;
  }

  /** Returns whether its replies are large, and {@link #condense} makes them fewer. */
  default boolean condenses() {
    return false;
  }

  /** Returns what may be passed on in place of the replies of some neighbouring parts. */
  default List<R> condense(List<R> replies, PartSetup setup, Execution execution) {
    return replies;
  }

  /** A part, as a task finds it. */
  record Target(int part, CachedPart cached, PartSetup setup) {
    public NumberedGenerators generators() {
      return cached.generators(setup.numbering(), part);
    }

    public Part prepared() {
      return cached.prepared(setup, part);
    }
  }
}
