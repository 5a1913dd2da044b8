package dev.bicone.commons;

import java.util.Arrays;

/**
 * The products of many vectors with many others: a matrix product, on one thread.
 *
 * <p>A tile of the others is turned on its side, so that the work has the form that {@link
 * Loops#add} does fast. Each thread keeps its tile, of under a megabyte, because touching new
 * memory can take longer than the arithmetic.
 */
public final class Products {
  /** With fewer vectors than this, turning a tile costs more than it saves. */
  private static final int THINNEST = 6;

  /** A tile narrower than this spends its time on entering and leaving loops. */
  private static final int NARROWEST = 24;

  /** The widest tile. Sixteen of its rows fill a first-level cache. */
  public static final int WIDTH = 256;

  private static final int CACHED_ENTRIES = 16 * WIDTH;

  /**
   * With its header, an array of this length fills an odd number of cache lines. So those made in a
   * row are aligned alike, which makes loops over them half as fast again.
   */
  private static final int CAPACITY = 262;

  /** A tile's rows, which stay in a second-level cache with the sums of a band. */
  private static final int DEPTH = 60;

  /** The vectors that meet a tile together. */
  private static final int BAND = 256;

  /**
   * The operations that repay the compiling of {@link Loops#addTwice}. A Gram matrix is formed
   * once, while other products come by the dozen.
   */
  private static final double SMALLEST_PAIRED_GRAM = 5e8;

  private static final double SMALLEST_PAIRED = 5e7;

  private static final ThreadLocal<Products> SCRATCH = new ThreadLocal<>();

  /** The tile's rows, and then the sums. In one array, the collector moves them together. */
  private final double[][] tile = new double[DEPTH + BAND][];

  private final double[] slice = new double[DEPTH];
  private final int[] rows = Indices.shared(DEPTH);

  private Products() {}

  /** Writes {@code a[i] . b[j]} to [i][j], over a range of the vectors' entries. */
  public static void write(double[][] a, double[][] b, int from, int to, double[][] out) {
    if (isThin(a.length, b.length)) {
      thin(a, b, from, to, out);
    } else if (b.length < Math.min(a.length, WIDTH / 2)) {
      scratch().tiled(b, a, from, to, Result.TRANSPOSED, out);
    } else {
      scratch().tiled(a, b, from, to, Result.WHOLE, out);
    }
  }

  /** Returns whether so few vectors meet that the product is no faster than its sums one by one. */
  public static boolean isThin(int vectors, int others) {
    return Math.min(vectors, others) < THINNEST || Math.max(vectors, others) < NARROWEST;
  }

  /** Returns the products of all pairs, of which only those with j at least i need be right. */
  public static double[][] upperGram(double[][] vectors, int from, int to) {
    double[][] out = new double[vectors.length][vectors.length];
    writeUpperGram(vectors, from, to, out);
    return out;
  }

  /** The same, into a matrix. */
  public static void writeUpperGram(double[][] vectors, int from, int to, double[][] out) {
    if (vectors.length < NARROWEST) {
      write(vectors, vectors, from, to, out);
    } else {
      scratch().tiled(vectors, vectors, from, to, Result.UPPER, out);
    }
  }

  /**
   * Writes the sum over k of {@code weights[i][k] * vectors[k]} to {@code out[i]}, for up to {@link
   * #WIDTH} values of i. The vectors may differ in length, and are aligned at their ends.
   *
   * @param fromEnd how far before its end each vector is first read
   * @param count the entries that are read from there, up to {@link #WIDTH}
   */
  public static void combine(
      double[][] weights, double[][] vectors, int fromEnd, int count, double[][] out) {
    Products scratch = scratch();
    double[][] tile = scratch.tile;
    scratch.reserve(DEPTH + weights.length);
    for (int i = 0; i < weights.length; i++) {
      Arrays.fill(tile[DEPTH + i], 0, count, 0);
    }
    for (int top = 0; top < vectors.length; top += DEPTH) {
      int depth = Math.min(DEPTH, vectors.length - top);
      for (int k = 0; k < depth; k++) {
        System.arraycopy(vectors[top + k], vectors[top + k].length - fromEnd, tile[k], 0, count);
      }
      scratch.multiply(weights, 0, weights.length, top, depth, count, Integer.MAX_VALUE, true);
    }
    for (int i = 0; i < weights.length; i++) {
      System.arraycopy(tile[DEPTH + i], 0, out[i], 0, count);
    }
  }

  /** Takes the others in runs that stay in the cache while each vector meets them. */
  private static void thin(double[][] a, double[][] b, int from, int to, double[][] out) {
    int[] all = Indices.shared(b.length);
    int run =
        a.length == 1 ? b.length : Math.max(4, 8 * CACHED_ENTRIES / Math.max(1, to - from) & ~3);
    for (int first = 0; first < b.length; first += run) {
      for (int i = 0; i < a.length; i++) {
        Loops.dots(b, all, first, Math.min(b.length, first + run), a[i], from, to, out[i]);
      }
    }
  }

  private static Products scratch() {
    Products scratch = SCRATCH.get();
    if (scratch == null) {
      scratch = new Products();
      SCRATCH.set(scratch);
    }
    return scratch;
  }

  private void tiled(double[][] a, double[][] b, int from, int to, Result result, double[][] out) {
    boolean upper = result == Result.UPPER;
    int width = evenShare(b.length, WIDTH);
    int band = evenShare(a.length, BAND);
    boolean paired =
        2.0 * a.length * b.length * (to - from) >= (upper ? SMALLEST_PAIRED_GRAM : SMALLEST_PAIRED);
    reserve(DEPTH + band);
    for (int left = 0; left < b.length; left += width) {
      int count = Math.min(width, b.length - left);
      for (int first = 0; first < (upper ? left + count : a.length); first += band) {
        int vectors = Math.min(band, a.length - first);
        for (int k = 0; k < vectors; k++) {
          Arrays.fill(tile[DEPTH + k], 0, count, 0);
        }
        for (int top = from; top < to; top += DEPTH) {
          int depth = Math.min(DEPTH, to - top);
          turn(b, left, count, top, depth);
          multiply(
              a,
              first,
              vectors,
              top,
              depth,
              count,
              upper ? left - first : Integer.MAX_VALUE,
              paired);
        }
        for (int k = 0; k < vectors; k++) {
          if (result == Result.TRANSPOSED) {
            toColumn(tile[DEPTH + k], count, out, left, first + k);
          } else {
            System.arraycopy(tile[DEPTH + k], 0, out[first + k], left, count);
          }
        }
      }
    }
  }

  private static int evenShare(int count, int most) {
    int shares = (count + most - 1) / most;
    return (count + shares - 1) / shares;
  }

  private void reserve(int count) {
    for (int i = 0; i < count; i++) {
      if (tile[i] == null) {
        tile[i] = new double[CAPACITY];
      }
    }
  }

  private void turn(double[][] vectors, int left, int count, int top, int depth) {
    for (int j = 0; j < count; j += 4) {
      turnFour(vectors, left + j, left + count - 1, top, depth, j);
    }
  }

  /** It reads along the vectors, as memory likes. Past the last, that one fills spare columns. */
  private void turnFour(double[][] vectors, int first, int last, int top, int depth, int column) {
    double[] a = vectors[first];
    double[] b = vectors[Math.min(first + 1, last)];
    double[] c = vectors[Math.min(first + 2, last)];
    double[] d = vectors[Math.min(first + 3, last)];
    for (int i = 0; i < depth; i++) {
      double[] row = tile[i];
      row[column] = a[top + i];
      row[column + 1] = b[top + i];
      row[column + 2] = c[top + i];
      row[column + 3] = d[top + i];
    }
  }

  /** Vector {@code diagonal + j} needs no sum to the left of the tile's column j. */
  private void multiply(
      double[][] a,
      int first,
      int vectors,
      int top,
      int depth,
      int count,
      int diagonal,
      boolean paired) {
    int group = paired ? 3 : 4;
    int step = CACHED_ENTRIES / count / group * group;
    for (int row = 0; row < depth; row += step) {
      int end = Math.min(depth, row + step);
      int k = 0;
      for (; paired && k + 1 < vectors; k += 2) {
        int from = Math.max(0, k - diagonal) & ~7;
        Loops.addTwice(
            tile,
            row,
            end,
            a[first + k],
            a[first + k + 1],
            top,
            tile[DEPTH + k],
            tile[DEPTH + k + 1],
            from,
            count);
      }
      for (; k < vectors; k++) {
        System.arraycopy(a[first + k], top + row, slice, row, end - row);
        Loops.add(
            tile, rows, row, end, slice, tile[DEPTH + k], Math.max(0, k - diagonal) & ~7, count);
      }
    }
  }

  private static void toColumn(double[] sum, int count, double[][] out, int top, int column) {
    for (int i = 0; i < count; i++) {
      out[top + i][column] = sum[i];
    }
  }

  /** What is wanted of the sums. The wider side makes the better tile, which may transpose them. */
  private enum Result {
    WHOLE,
    UPPER,
    TRANSPOSED
  }
}
