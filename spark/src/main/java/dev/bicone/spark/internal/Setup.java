package dev.bicone.spark.internal;

import dev.bicone.engine.internal.parts.Scheme;
import java.io.Serializable;

/**
 * All that an executor needs to prepare a part.
 *
 * @param epoch a part that was prepared in another is prepared again
 */
record Setup(Recipe recipe, Layout layout, int epoch) implements Serializable {
  Scheme scheme() {
    return recipe.scheme(layout.kernel);
  }
}
