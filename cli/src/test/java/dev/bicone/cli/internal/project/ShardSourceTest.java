package dev.bicone.cli.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicone.api.Cone;
import dev.bicone.api.Fit;
import dev.bicone.api.Projection;
import dev.bicone.engine.Bicone;
import dev.bicone.formats.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardSourceTest {
  @Test
  void aPointWithoutDataIsWrittenAsNaN(@TempDir Path folder) throws IOException {
    Cone cone = Cone.wrap(2, new double[][] {{1, 0}, {0, 1}, {-1, -1}});
    double[][] points = {{2, 0}, {Double.NaN, Double.NaN}};
    Path file = folder.resolve("x.csv");

    try (Bicone bicone = Bicone.builder().build()) {
      List<Projection> answers =
          bicone.fitAll(cone, points, Fit.defaults().withMissingSkipped(true));
      OutputFile.forMatrix(file, List.of()).write(ShardSource.coefficients(3, answers));
    }

    assertThat(Files.readAllLines(file)).containsExactly("2.0,NaN", "0,NaN", "0,NaN");
  }
}
