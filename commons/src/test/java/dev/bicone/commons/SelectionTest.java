package dev.bicone.commons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SelectionTest {
  @Property(tries = 200, seed = "1")
  void findsTheHighestInOrderDespiteTies(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int count) {
    Random random = new Random(seed);
    double[] scores =
        random
            .ints(count, -9, 9)
            .mapToDouble(v -> v == -9 ? Double.NEGATIVE_INFINITY : v)
            .toArray();
    int[] positions = new int[random.nextInt(count + 1)];

    new Selection().sorted(scores, count, positions.length, positions);

    double[] rising = Arrays.stream(scores).sorted().toArray();
    assertThat(positions).doesNotHaveDuplicates();
    for (int k = 0; k < positions.length; k++) {
      assertThat(scores[positions[k]]).isEqualTo(rising[count - 1 - k]);
    }
  }

  @Test
  void placesACutoffNearTheWantedRank() {
    double[] scores = new Random(1).doubles(50_000, -1, 1).toArray();

    double cutoff = new Selection().cutoff(scores, scores.length, 500);

    assertThat(Arrays.stream(scores).filter(score -> score >= cutoff).count())
        .isBetween(200L, 1200L);
  }

  @Property(tries = 100, seed = "1")
  void theHighestFewAreThoseOfASort(@ForAll long seed, @ForAll boolean ties) {
    Random random = new Random(seed);
    double[] scores =
        random.ints(200 + random.nextInt(3000), 0, ties ? 3 : 100_000).asDoubleStream().toArray();
    int[] expected = new int[1 + random.nextInt(150)];
    new Selection().sorted(scores, scores.length, expected.length, expected);
    assertThat(new Selection().highest(scores, expected.length))
        .containsExactlyInAnyOrder(expected);
  }
}
