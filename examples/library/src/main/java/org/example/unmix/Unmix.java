package org.example.unmix;

import dev.bicone.api.Cone;
import dev.bicone.api.Projection;
import dev.bicone.engine.Bicone;
import java.util.List;
import java.util.Locale;

/** Finds how much of each dye is in a mixture. No line here names a backend. */
public final class Unmix {
  private static final List<String> DYES = List.of("yellow", "magenta", "cyan");

  /** A row for each of five wavelengths, and a column for each dye. */
  private static final double[][] ABSORBANCES = {
    {0.9, 0.1, 0.0},
    {0.6, 0.4, 0.1},
    {0.1, 0.9, 0.2},
    {0.0, 0.3, 0.7},
    {0.0, 0.0, 0.9}
  };

  /** Two parts of yellow and one of cyan, with noise. Least squares finds negative magenta. */
  private static final double[] MIXTURE = {1.80, 1.29, 0.37, 0.69, 0.90};

  private Unmix() {}

  public static void main(String[] arguments) {
    try (Bicone bicone = Bicone.builder().build()) {
      Projection nearest = bicone.project(Cone.ofColumns(ABSORBANCES), MIXTURE);

      System.out.println(nearest.status().id() + " on " + nearest.kernel());
      for (int j = 0; j < DYES.size(); j++) {
        System.out.printf(Locale.ROOT, "%s %.3f%n", DYES.get(j), nearest.coefficients().get(j));
      }
      System.out.printf(Locale.ROOT, "distance %.6f%n", nearest.distance());
    }
  }
}
