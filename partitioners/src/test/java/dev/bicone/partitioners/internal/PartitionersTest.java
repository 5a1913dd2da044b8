package dev.bicone.partitioners.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bicone.api.Cone;
import dev.bicone.spi.PartitionRequest;
import dev.bicone.spi.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What sets each partitioner apart. */
class PartitionersTest {
  private static PartitionRequest request(int generators, int parts) {
    return PartitionRequest.of(Cone.ofColumns(new double[1][generators]), parts);
  }

  private static String text(List<int[]> parts) {
    return Arrays.deepToString(parts.toArray());
  }

  @Test
  void contiguousPutsTheLongerRunsFirst() {
    assertThat(text(new Contiguous().split(request(7, 3))))
        .isEqualTo("[[0, 1, 2], [3, 4], [5, 6]]");
    assertThat(text(new Contiguous().split(request(2, 3)))).isEqualTo("[[0], [1], []]");
  }

  @Test
  void roundRobinDeals() {
    assertThat(text(new RoundRobin().split(request(7, 3))))
        .isEqualTo("[[0, 3, 6], [1, 4], [2, 5]]");
  }

  @Test
  void randomFollowsTheSeed() {
    String first = text(new Shuffled().split(request(30, 2).withSeed(1)));
    assertThat(text(new Shuffled().split(request(30, 2).withSeed(1)))).isEqualTo(first);
    assertThat(text(new Shuffled().split(request(30, 2).withSeed(2)))).isNotEqualTo(first);
  }

  @Test
  void overlappingReachesIntoTheNextRun() {
    assertThat(text(new Overlapping().split(request(8, 2))))
        .isEqualTo("[[0, 1, 2, 3, 4], [4, 5, 6, 7, 0]]");
    PartitionRequest half = request(4, 2).withSettings(Settings.of(Map.of("share", "1")));
    assertThat(text(new Overlapping().split(half))).isEqualTo("[[0, 1, 2, 3], [2, 3, 0, 1]]");
    assertThatThrownBy(
            () -> new Overlapping().split(half.withSettings(Settings.of(Map.of("share", "2")))))
        .isInstanceOf(Settings.InvalidSettingException.class);
  }

  @Test
  void angularFindsClustersWhateverTheLengths() {
    Random random = new Random(1);
    double[][] generators = new double[60][8];
    for (int j = 0; j < generators.length; j++) {
      double angle = 0.5 * (j % 3);
      double length = Math.pow(10, random.nextInt(-200, 200));
      Arrays.setAll(generators[j], i -> 0.02 * length * random.nextGaussian());
      generators[j][0] += length * Math.cos(angle);
      generators[j][1] += length * Math.sin(angle);
    }
    List<int[]> parts =
        new Angular().split(PartitionRequest.of(Cone.ofGenerators(8, generators), 3));
    assertThat(parts).hasSize(3);
    for (int[] part : parts) {
      assertThat(Arrays.stream(part).map(j -> j % 3)).hasSize(20).containsOnly(part[0] % 3);
    }
  }
}
