package dev.bicone.api.internal;

/** Finds the incubating Vector API, on first use. */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  static final Loops LOOPS = load();

  private VectorModule() {}

  /**
   * {@code --add-modules} makes the JVM print a warning and slows every start. So where the JDK's
   * own module loader is exported to us, as the launcher arranges, the module is loaded now.
   */
  private static Loops load() {
    try {
      if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
      return VectorLoops.isSupported() ? new VectorLoops() : Loops.plain();
    } catch (ReflectiveOperationException | RuntimeException | LinkageError absent) {
      return Loops.plain();
    }
  }
}
