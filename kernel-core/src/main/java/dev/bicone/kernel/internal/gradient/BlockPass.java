package dev.bicone.kernel.internal.gradient;

import dev.bicone.commons.Loops;
import dev.bicone.commons.Vectors;
import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.spi.Execution;
import java.util.Arrays;

/**
 * The long vectors of a {@link CoordinateDescent}: the residual, and the <i>mean</i>, which is the
 * sum of some unit generators. A pass applies the moves of one block of generators, which is still
 * in the cache, and prices the next. Each thread has its own rows.
 */
final class BlockPass {
  /** The most generators in a block. With the mean they make a multiple of four. */
  static final int LARGEST_BLOCK = 63;

  private static final int SMALLEST_BLOCK = 7;

  /** A thread's share of a block has about this many entries, which outweigh handing it over. */
  private static final int ENTRIES_PER_SHARE = 1 << 16;

  /** Memory is slow to start on each shorter run of rows. */
  private static final int FEWEST_ROWS = 1000;

  /** How many generators to take at once. */
  final int blockSize;

  /** For the block that was priced: the slopes of the residual, and of the mean if asked. */
  final double[] slopes = new double[LARGEST_BLOCK];

  final double[] meanSlopes = new double[LARGEST_BLOCK];

  /** The mean's products with the residual and with itself. */
  double meanProduct;

  double meanSquares;

  final double[] residual;

  private final UnitCone cone;
  private final Execution execution;
  private final double[] mean;

  /** The generators as they are stored, and after them the mean. */
  private final double[][] vectors;

  private final Terms ofResidual;
  private final Terms ofMean;
  private final int[] priced = new int[LARGEST_BLOCK + 1];

  /** Each thread's products of the priced vectors with the residual, and with the mean. */
  private final double[][] products;

  private final double[][] meanProducts;

  BlockPass(UnitCone cone, double[] point, Execution execution) {
    this.cone = cone;
    this.execution = execution;
    residual = point.clone();
    mean = new double[point.length];
    vectors = Arrays.copyOf(cone.columns.values(), cone.size() + 1);
    vectors[cone.size()] = mean;
    ofResidual = new Terms(LARGEST_BLOCK + 1);
    ofMean = new Terms(cone.size());
    int shares = Math.max(1, Math.min(execution.threads(), point.length / FEWEST_ROWS));
    blockSize =
        Math.max(
                SMALLEST_BLOCK,
                Math.min(LARGEST_BLOCK, ENTRIES_PER_SHARE / (point.length / shares)))
            | 3;
    products = new double[shares][priced.length];
    meanProducts = new double[shares][priced.length];
  }

  /** Notes that the weight of a generator has moved. */
  void move(int j, double amount) {
    ofResidual.add(j, -amount * cone.scales[j]);
  }

  /** Notes that all weights of the mean have moved, before any change of the mean. */
  void moveMean(double amount) {
    ofResidual.add(cone.size(), -amount);
  }

  /** Notes that a generator has joined the mean, or with -1 that it has left. */
  void changeMean(int j, int sign) {
    ofMean.add(j, sign * cone.scales[j]);
  }

  /** Applies what was noted, and prices a range of the listed generators. */
  void run(int[] listed, int from, int to, boolean withMeanSlopes) {
    int count = to - from;
    System.arraycopy(listed, from, priced, 0, count);
    priced[count] = cone.size();
    int firstWithMean = withMeanSlopes ? 0 : count;
    boolean pricesMean = withMeanSlopes || ofMean.count > 0;
    execution.forEach(
        products.length,
        s -> {
          int top = (int) ((long) mean.length * s / products.length);
          int bottom = (int) (mean.length * (s + 1L) / products.length);
          ofResidual.addTo(residual, top, bottom);
          ofMean.addTo(mean, top, bottom);
          Loops.dots(vectors, priced, 0, count + 1, residual, top, bottom, products[s]);
          if (pricesMean) {
            Loops.dots(
                vectors, priced, firstWithMean, count + 1, mean, top, bottom, meanProducts[s]);
          }
        });
    ofResidual.count = 0;
    ofMean.count = 0;
    for (int s = 1; s < products.length; s++) {
      Vectors.addTo(1, products[s], products[0]);
      Vectors.addTo(pricesMean ? 1 : 0, meanProducts[s], meanProducts[0]);
    }
    for (int k = 0; k < count; k++) {
      slopes[k] = products[0][k] * cone.scales[priced[k]];
      meanSlopes[k] = meanProducts[0][k] * cone.scales[priced[k]];
    }
    meanProduct = products[0][count];
    meanSquares = pricesMean ? meanProducts[0][count] : meanSquares;
  }

  /** Multiples of the vectors that are yet to be added to another. */
  private final class Terms {
    private final int[] listed;
    private final double[] multiples;
    private int count;

    Terms(int capacity) {
      listed = new int[capacity];
      multiples = new double[capacity];
    }

    void add(int vector, double multiple) {
      listed[count] = vector;
      multiples[count] = multiple;
      count += multiple == 0 ? 0 : 1;
    }

    void addTo(double[] sum, int top, int bottom) {
      Loops.add(vectors, listed, 0, count, multiples, sum, top, bottom);
    }
  }
}
