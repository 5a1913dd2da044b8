package dev.bicone.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicone.api.Cone;
import dev.bicone.spi.PartitionRequest;
import dev.bicone.spi.Partitioner;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokenPartitionersTest {
  private static Fault fault;

  enum Fault {
    NONE,
    BAD_ID,
    ID_LIKE_AN_OPTION,
    NO_DESCRIPTION,
    LOADS_ONCE,
    LOSES_THE_REMAINDER,
    COUNTS_FROM_ONE,
    DROPS_EMPTY_PARTS,
    SKIPS_ZERO_GENERATORS,
    IGNORES_THE_SEED
  }

  @Test
  void aSoundPartitionerLacksOnlyItsListing() {
    fault = Fault.NONE;
    assertThat(Outcomes.complaints(Suite.class))
        .singleElement()
        .asString()
        .contains("META-INF/services/dev.bicone.spi.Partitioner");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      BAD_ID                | hasAnIdThatUsersCanType       | "My Split" must be lower-case
      ID_LIKE_AN_OPTION     | hasAnIdThatUsersCanType       | no hyphen first
      NO_DESCRIPTION        | describesItselfAndItsSettings | the description must be one line
      LOADS_ONCE            | mayBeLoadedAgain              | load() may be called again
      LOSES_THE_REMAINDER   | coversEveryGenerator          | generator 100 is in no part
      COUNTS_FROM_ONE       | coversEveryGenerator          | generator 101, which does not exist
      DROPS_EMPTY_PARTS     | makesMorePartsThanGenerators  | it made 1 parts, not 5
      SKIPS_ZERO_GENERATORS | takesDegenerateInput          | only zero generators
      IGNORES_THE_SEED      | givesTheSamePartsAgain        | take any random choice from its seed
      """)
  void theFaultIsNamed(Fault chosen, String test, String words) {
    fault = chosen;
    assertThat(Outcomes.complaint(Suite.class, test)).contains(words);
  }

  static class Suite extends PartitionerContract {
    @Override
    protected Partitioner plugin() {
      return new Dealer();
    }
  }

  public static class Dealer implements Partitioner {
    private final AtomicInteger loads = new AtomicInteger();
    private final AtomicInteger calls = new AtomicInteger();

    @Override
    public String id() {
      return switch (fault) {
        case BAD_ID -> "My Split";
        case ID_LIKE_AN_OPTION -> "-dealer";
        default -> "dealer";
      };
    }

    @Override
    public String description() {
      return fault == Fault.NO_DESCRIPTION ? "" : "Deals the generators round";
    }

    @Override
    public void load() {
      if (loads.getAndIncrement() > 0 && fault == Fault.LOADS_ONCE) {
        throw new IllegalStateException("already loaded");
      }
    }

    @Override
    public List<int[]> split(PartitionRequest request) {
      Cone cone = request.cone();
      int count = request.parts();
      int size = fault == Fault.LOSES_THE_REMAINDER ? cone.size() / count * count : cone.size();
      int shift = fault == Fault.IGNORES_THE_SEED ? calls.getAndIncrement() : 0;
      return IntStream.range(0, count)
          .mapToObj(
              part ->
                  IntStream.range(0, size)
                      .filter(j -> (j + shift) % count == part)
                      .filter(j -> fault != Fault.SKIPS_ZERO_GENERATORS || cone.length(j) > 0)
                      .map(j -> fault == Fault.COUNTS_FROM_ONE ? j + 1 : j)
                      .toArray())
          .filter(part -> fault != Fault.DROPS_EMPTY_PARTS || part.length > 0)
          .toList();
    }
  }
}
