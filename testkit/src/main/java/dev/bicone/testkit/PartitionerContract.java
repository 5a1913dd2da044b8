package dev.bicone.testkit;

import static dev.bicone.testkit.Checks.require;

import dev.bicone.spi.PartitionRequest;
import dev.bicone.spi.Partitioner;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/**
 * The contract of a {@link Partitioner}: as many parts as were asked for, which cover every
 * generator of any cone, and are the same each time.
 */
public abstract class PartitionerContract extends PluginContract<Partitioner> {
  /** Makes the suite. */
  protected PartitionerContract() {
    super(Partitioner.class);
  }

  @Test
  final void coversEveryGenerator() {
    Problem dense = Problems.box(6, 101, 1);
    requireCovered(List.of(dense, Problems.withFree(dense), Problems.sparse(30, 47)), 1, 2, 3, 8);
  }

  @Test
  final void makesMorePartsThanGenerators() {
    requireCovered(List.of(Problems.box(4, 1, 1), Problems.box(4, 5, 1)), 5, 6, 40);
  }

  @Test
  final void takesDegenerateInput() {
    requireCovered(Problems.degenerate(), 1, 2, 3);
  }

  @Test
  final void worksInAnyUnits() {
    requireCovered(Problems.rescaled(Problems.box(6, 20, 1)), 2, 3);
  }

  @Test
  final void givesTheSamePartsAgain() {
    Problem problem = Problems.box(6, 101, 1);
    Partitioner partitioner = loaded();
    List<int[]> parts = split(partitioner, problem, 3, 7);
    String first = text(parts);
    // The arrays are the caller's.
    parts.forEach(part -> Arrays.fill(part, 0));
    for (Partitioner again : List.of(partitioner, loaded())) {
      require(
          first.equals(text(split(again, problem, 3, 7))),
          problem
              + ": the same request gave other parts; take any random choice from its seed, and return new arrays");
    }
  }

  @Test
  final void servesManyThreads() throws InterruptedException {
    Partitioner partitioner = loaded();
    Checks.requireIndependent(
        caller -> text(split(partitioner, Problems.box(8, 3000 + caller, 1), 4, caller)));
  }

  private void requireCovered(List<Problem> problems, int... counts) {
    Partitioner partitioner = loaded();
    for (Problem whole : problems) {
      for (int count : counts) {
        Problem problem = whole.given("in " + count + " parts");
        int size = problem.cone().size();
        BitSet covered = new BitSet();
        for (int[] part : split(partitioner, problem, count, count)) {
          for (int j : part) {
            require(
                j >= 0 && j < size,
                problem + ": a part holds generator " + j + ", which does not exist");
            covered.set(j);
          }
        }
        require(
            covered.nextClearBit(0) == size,
            problem + ": generator " + covered.nextClearBit(0) + " is in no part");
      }
    }
  }

  private List<int[]> split(Partitioner partitioner, Problem problem, int count, long seed) {
    PartitionRequest request =
        PartitionRequest.of(problem.cone(), count).withSeed(seed).withSettings(settings());
    List<int[]> parts = Checks.call(problem.toString(), () -> partitioner.split(request));
    long made = parts.stream().filter(Objects::nonNull).count();
    require(
        made == count && parts.size() == count,
        problem + ": it made " + made + " parts, not " + count + "; a part may be an empty array");
    return parts;
  }

  private static String text(List<int[]> parts) {
    return Arrays.deepToString(parts.toArray());
  }
}
