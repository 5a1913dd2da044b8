package dev.bicone.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.spi.Execution;
import dev.bicone.spi.KernelRequest;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault is a small change to a sound kernel, and one test of the contract must name it. */
class BrokenKernelsTest {
  private static Fault fault;

  enum Fault {
    NONE,
    STOPS_EARLY,
    SINGLE_PRECISION,
    NEGATIVE,
    DENSE_ONLY,
    IGNORES_FREE,
    NEEDS_A_GENERATOR,
    ABSOLUTE_THRESHOLD,
    DROPS_SMALL_ENTRIES,
    REVERSES,
    LOSES_AN_ANSWER,
    IGNORES_EXTRAS,
    KEEPS_EXTRAS,
    TRUSTS_THE_START,
    IDLES_WHEN_ROUGH,
    NEVER_STOPS,
    JITTERS,
    ONE_THREAD_ONLY
  }

  @Test
  void aSoundKernelLacksOnlyItsListing() {
    fault = Fault.NONE;
    assertThat(Outcomes.complaints(Suite.class))
        .singleElement()
        .asString()
        .contains("META-INF/services/dev.bicone.spi.ProjectionKernel");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      STOPS_EARLY         | projectsOntoDenseCones               | not the projection: raising the coefficient
      SINGLE_PRECISION    | projectsOntoDenseCones               | allowed 1.00e-10
      NEGATIVE            | projectsOntoDenseCones               | is not free, but has the negative coefficient
      DENSE_ONLY          | projectsOntoSparseCones              | (sparse cone 6 x 9): it threw
      IGNORES_FREE        | givesFreeGeneratorsEitherSign        | lowering the coefficient of free generator
      NEEDS_A_GENERATOR   | takesDegenerateInput                 | no generators
      ABSOLUTE_THRESHOLD  | worksInAnyUnits                      | in units of 1e-20
      DROPS_SMALL_ENTRIES | staysAccurateWhenIllConditioned      | alternating monomials
      REVERSES            | answersManyRequestsInOrder           | request 0 of 70
      LOSES_AN_ANSWER     | answersManyRequestsInOrder           | 69 answers to 70 requests
      IGNORES_EXTRAS      | addsExtrasForOneRequestAlone         | with 7 extra generators
      KEEPS_EXTRAS        | addsExtrasForOneRequestAlone         | after a request with extras
      TRUSTS_THE_START    | reachesTheProjectionFromAnyWarmStart | from a warm start
      IDLES_WHEN_ROUGH    | makesProgressOnRoughRequests         | no nearer than the warm start
      NEVER_STOPS         | stopsWhenToldAndRecovers             | never called Execution.shouldStop()
      JITTERS             | givesTheSameBitsAgain                | other bits the second time
      ONE_THREAD_ONLY     | servesManyThreadsFromOnePreparedCone | from several threads at once
      """)
  void theFaultIsNamed(Fault chosen, String test, String words) {
    fault = chosen;
    assertThat(Outcomes.complaint(Suite.class, test)).contains(words);
  }

  static class Suite extends KernelContract {
    @Override
    protected ProjectionKernel plugin() {
      return new Kernel();
    }
  }

  public static class Kernel extends Outcomes.Unlisted implements ProjectionKernel {
    @Override
    public PreparedCone prepare(Cone cone, Settings settings) {
      if ((fault == Fault.DENSE_ONLY && cone.isSparse())
          || (fault == Fault.NEEDS_A_GENERATOR && cone.size() == 0)) {
        throw new UnsupportedOperationException();
      }
      return new Prepared(cone);
    }
  }

  private static final class Prepared implements PreparedCone {
    private final Thread owner = Thread.currentThread();
    private Cone cone;
    private int calls;

    Prepared(Cone cone) {
      this.cone = cone;
    }

    @Override
    public List<Coefficients> project(List<KernelRequest> requests, Execution execution) {
      List<Coefficients> answers = new ArrayList<>();
      for (KernelRequest request : requests) {
        boolean stop = fault != Fault.NEVER_STOPS && execution.shouldStop();
        answers.add(stop ? Coefficients.zero() : answer(request));
      }
      if (fault == Fault.REVERSES) {
        Collections.reverse(answers);
      }
      return fault == Fault.LOSES_AN_ANSWER ? answers.stream().skip(1).toList() : answers;
    }

    private Coefficients answer(KernelRequest request) {
      Cone all = request.extras().map(cone::plus).orElse(cone);
      double[] p = request.point();
      Coefficients x = solve(all, p);
      Coefficients start = request.warmStart();
      if (fault == Fault.KEEPS_EXTRAS) {
        cone = all;
      }
      return switch (fault) {
        case STOPS_EARLY -> ReferenceSolver.solve(all, p, 3);
        case SINGLE_PRECISION -> changed(x, value -> (float) value);
        case NEGATIVE -> solve(all.withFree(IntStream.range(0, all.size()).toArray()), p);
        case IGNORES_FREE -> solve(copied(all, 0), p);
        case ABSOLUTE_THRESHOLD -> changed(x, value -> value < 1e-12 ? 0 : value);
        case DROPS_SMALL_ENTRIES -> solve(copied(all, 1e-8), p);
        case IGNORES_EXTRAS -> solve(cone, p);
        case TRUSTS_THE_START -> start.size() > 0 ? start : x;
        case IDLES_WHEN_ROUGH -> request.isRough() ? start : x;
        case JITTERS -> calls++ == 0 ? x : changed(x, Math::nextUp);
        case ONE_THREAD_ONLY -> owner.equals(Thread.currentThread()) ? x : start;
        default -> x;
      };
    }

    private static Coefficients solve(Cone cone, double[] point) {
      return ReferenceSolver.solve(cone, point, Integer.MAX_VALUE);
    }

    private static Coefficients changed(Coefficients x, DoubleUnaryOperator change) {
      return Coefficients.of(x.support(), Arrays.stream(x.values()).map(change).toArray());
    }

    private static Cone copied(Cone cone, double smallest) {
      double[][] generators = new double[cone.size()][];
      Arrays.setAll(
          generators,
          j -> Arrays.stream(cone.generator(j)).map(g -> Math.abs(g) < smallest ? 0 : g).toArray());
      return Cone.ofGenerators(cone.dimension(), generators);
    }
  }
}
