package dev.bicone.lp.internal.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.commons.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BasisFactorTest {
  /** Returns [-I, A], where A has about so many entries in each of its columns. */
  private static double[][] columns(Random random, int rows, int count, int entries) {
    double[][] columns = new double[rows + count][rows];
    for (int j = 0; j < columns.length; j++) {
      for (int k = j < rows ? 0 : 1 + random.nextInt(2 * entries); k > 0; k--) {
        columns[j][random.nextInt(rows)] = random.nextInt(1, 5) * (random.nextBoolean() ? 1 : -1);
      }
      if (j < rows) {
        columns[j][j] = -1;
      }
    }
    return columns;
  }

  private static CompressedMatrix compressed(double[][] columns) {
    EntryList entries = new EntryList();
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < columns[j].length; i++) {
        if (columns[j][i] != 0) {
          entries.add(j, i, columns[j][i]);
        }
      }
    }
    return entries.compressed(columns.length);
  }

  private static SparseVector solved(BasisFactor factor, double[] column) {
    SparseVector vector = new SparseVector(column.length);
    for (int i = 0; i < column.length; i++) {
      vector.add(factor.placeOfRow(i), column[i]);
    }
    factor.solve(vector, 0);
    return vector;
  }

  private static void assertSolves(BasisFactor factor, double[][] columns, Random random) {
    int rows = factor.members.length;
    double[] right = random.doubles(rows, -1, 1).toArray();
    SparseVector x = solved(factor, right);
    SparseVector y = new SparseVector(rows);
    double[] product = new double[rows];
    for (int k = 0; k < rows; k++) {
      Vectors.addTo(x.values[k], columns[factor.members[k]], product);
      y.add(k, right[k]);
    }
    assertThat(product).containsExactly(right, within(1e-11 * (1 + x.largest())));

    factor.solveTransposed(y, 0);
    double[] byRow =
        IntStream.range(0, rows).mapToDouble(i -> y.values[factor.placeOfRow(i)]).toArray();
    Arrays.setAll(product, k -> Vectors.dot(columns[factor.members[k]], byRow));
    assertThat(product).containsExactly(right, within(1e-11 * (1 + y.largest())));
  }

  @Property(tries = 100, seed = "1")
  void solvesBeforeAndAfterColumnsAreReplaced(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 150) int rows,
      @ForAll @IntRange(min = 1, max = 200) int count,
      @ForAll @IntRange(min = 1, max = 8) int entries) {
    Random random = new Random(seed);
    double[][] columns = columns(random, rows, count, entries);
    int[] candidates =
        IntStream.range(0, columns.length).filter(j -> j >= rows || j % 5 == 0).toArray();
    BasisFactor factor = new BasisFactor(compressed(columns), rows, candidates, 1e-9);
    assertSolves(factor, columns, random);

    for (int update = 0; update < 5; update++) {
      int entering = random.nextInt(columns.length);
      SparseVector column = solved(factor, columns[entering]);
      int position =
          IntStream.range(0, rows)
              .filter(k -> Math.abs(column.values[k]) == column.largest())
              .findFirst()
              .orElseThrow();
      factor.replace(position, entering, column);
    }
    assertSolves(factor, columns, random);
  }

  @Property(tries = 100, seed = "1")
  void takesAsManyDenseColumnsAsTheirRank(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 70) int rows,
      @ForAll @IntRange(min = 1, max = 90) int independent) {
    Random random = new Random(seed);
    double[][] columns = Arrays.copyOf(columns(random, rows, 0, 1), rows + 2 * independent);
    for (int j = rows; j < columns.length; j += 2) {
      double[] column = random.doubles(rows, -1, 1).toArray();
      columns[j] = column;
      columns[j + 1] = column.clone();
      Vectors.addTo(0.5, columns[random.nextInt(rows, j + 1)], columns[j + 1]);
    }
    int[] candidates = IntStream.range(rows, columns.length).toArray();
    BasisFactor factor = new BasisFactor(compressed(columns), rows, candidates, 1e-9);

    assertThat(Arrays.stream(factor.members).filter(j -> j >= rows).distinct())
        .hasSize(Math.min(rows, independent));
    assertSolves(factor, columns, random);
  }

  @Test
  void leavesOutADependentColumnAndCompletesTheBasis() {
    double[][] columns = {{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}, {1, 2, 0}, {2, 4, 0}, {1, 1, 0}};

    assertThat(new BasisFactor(compressed(columns), 3, new int[] {3, 4, 5}, 1e-9).members)
        .containsExactlyInAnyOrder(2, 3, 5);
  }
}
