package dev.bicone.kernel.internal;

import dev.bicone.commons.Vectors;
import dev.bicone.spi.Backend;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The plainest linear algebra, which notes what it was asked for. */
public final class TextbookBackend implements Backend {
  final Set<String> asked = ConcurrentHashMap.newKeySet();

  @Override
  public double flops() {
    return 6e9;
  }

  @Override
  public void products(double[][] a, double[][] b, int from, int to, double[][] out) {
    asked.add("products");

    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        out[i][j] = Vectors.dot(a[i], b[j], from, to);
      }
    }
  }

  @Override
  public void addOuter(float[][] vectors, float weight, int from, int to, float[][] sum) {
    asked.add("addOuter");
    Backend.super.addOuter(vectors, weight, from, to, sum);
  }

  @Override
  public boolean cholesky(double[][] rows) {
    asked.add("cholesky");
    return Backend.super.cholesky(rows);
  }
}
