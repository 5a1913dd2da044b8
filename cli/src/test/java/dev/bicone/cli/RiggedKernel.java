package dev.bicone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.spi.Execution;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** A third party's kernel that misbehaves as its setting says, and otherwise answers zero. */
public final class RiggedKernel implements ProjectionKernel {
  /** Writes a plug-in jar that holds this kernel. */
  static Path pack(Path file) throws IOException {
    String entry = RiggedKernel.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file));
        InputStream code = RiggedKernel.class.getResourceAsStream("/" + entry)) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + ProjectionKernel.class.getName()));
      jar.write(RiggedKernel.class.getName().getBytes(UTF_8));
      jar.putNextEntry(new JarEntry(entry));
      code.transferTo(jar);
    }
    return file;
  }

  @Override
  public String id() {
    return "rigged";
  }

  @Override
  public String description() {
    return "Misbehaves on request";
  }

  @Override
  public Map<String, String> settings() {
    return Map.of("act", "throw, starve or wait");
  }

  @Override
  public PreparedCone prepare(Cone cone, Settings settings) {
    return (requests, execution) -> {
      act(settings.text("act").orElse(""), execution);
      return Collections.nCopies(requests.size(), Coefficients.zero());
    };
  }

  private static void act(String act, Execution execution) {
    switch (act) {
      case "throw" -> throw new IllegalArgumentException("as it was told to");
      case "starve" -> throw new OutOfMemoryError();
      case "wait" -> {
        System.out.println("waiting");
        while (!execution.shouldStop()) {
          LockSupport.parkNanos(10_000_000);
        }
      }
      default -> {}
    }
  }
}
