package dev.bicone.engine.internal;

import com.google.inject.Module;
import dev.bicone.engine.Bicone;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A copy of what a {@link Bicone.Builder} was told, to assemble its plug-ins somewhere else. */
public record Blueprint(Choices choices, List<Module> modules, Consumer<String> warnings) {
  private static volatile @Nullable Function<Bicone.Builder, Blueprint> opener;

  /** Called once by the builder, which keeps its choices out of its public methods. */
  public static void connect(Function<Bicone.Builder, Blueprint> open) {
    opener = open;
  }

  public static Blueprint of(Bicone.Builder builder) {
    return Objects.requireNonNull(opener).apply(builder);
  }
}
