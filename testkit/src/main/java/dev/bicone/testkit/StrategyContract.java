package dev.bicone.testkit;

import static dev.bicone.testkit.Checks.require;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bicone.api.Coefficients;
import dev.bicone.spi.Combination;
import dev.bicone.spi.CoordinationStrategy;
import dev.bicone.spi.Iterate;
import dev.bicone.spi.Iteration;
import dev.bicone.spi.Parts;
import dev.bicone.spi.StrategyRequest;
import dev.bicone.testkit.ReferenceParts.Effort;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The contract of a {@link CoordinationStrategy}, on parts with a small solver of their own, and
 * without Bicone's exact finish. Every request must keep the rules of {@link Parts}, and every
 * iterate must lie in the cone. A finite strategy must reach the projection; any other must come
 * most of the way in 200 rounds.
 */
public abstract class StrategyContract extends PluginContract<CoordinationStrategy> {
  private static final int ROUNDS = 200;

  /** The share of the way from zero to the least distance that a slow strategy may leave. */
  private static final double SHORTFALL = 0.02;

  /** Makes the suite. */
  protected StrategyContract() {
    super(CoordinationStrategy.class);
  }

  private static Problem ordinary() {
    return Problems.box(8, 24, 0.3);
  }

  @Test
  final void approachesTheProjectionWithAnyNumberOfParts() {
    for (int count : new int[] {1, 2, 3, 5}) {
      requireConvergence(List.of(ordinary(), Problems.sparse(10, 20, 0.1)), count, false);
    }
  }

  @Test
  final void takesOverlappingAndEmptyParts() {
    requireConvergence(List.of(ordinary().given("overlapping")), 3, true);
    requireConvergence(List.of(Problems.box(6, 4, 0.1)), 7, false);
  }

  @Test
  final void takesFreeGenerators() {
    requireConvergence(List.of(Problems.withFree(Problems.box(12, 9, 0.3))), 2, false);
  }

  @Test
  final void takesDegenerateInput() {
    requireConvergence(Problems.degenerate(), 2, false);
  }

  @Test
  final void worksInAnyUnits() {
    requireConvergence(Problems.rescaled(ordinary()), 2, false);
  }

  /** Within a tree, one round from the start is all that a strategy is given. */
  @Test
  final void keepsWhatItsStartHasReached() {
    Problem problem = ordinary().given("in one round from a start");
    for (Coefficients start :
        List.of(problem.solution(), ReferenceSolver.solve(problem.cone(), problem.point(), 3))) {
      ReferenceParts parts = new ReferenceParts(problem, 3, false, Effort.EXACT);
      problem.requireAsNear(
          start(splitting(), problem, parts, start).get(), start, "StrategyRequest.start()");
    }
  }

  @Test
  final void bearsPartsThatAnswerWithLess() {
    for (Effort effort : List.of(Effort.ONE_STEP, Effort.NONE)) {
      Problem problem =
          ordinary()
              .given(
                  effort == Effort.NONE ? "once a limit is met" : "with parts that take one step");
      ReferenceParts parts = new ReferenceParts(problem, 2, false, effort);
      Supplier<Coefficients> rounds = start(splitting(), problem, parts, Coefficients.zero());
      Coefficients last = Stream.generate(rounds).limit(10).toList().get(9);
      problem.requireAsNear(last, Coefficients.zero(), "zero");
    }
  }

  @Test
  final void keepsEachPointsStateApart() {
    CoordinationStrategy strategy = splitting();
    Problem problem = ordinary();
    List<Coefficients> alone = Stream.generate(startCold(strategy, problem)).limit(4).toList();
    Supplier<Coefficients> again = startCold(strategy, problem);
    Supplier<Coefficients> other =
        startCold(
            strategy,
            problem.withPoint(
                "another point", Problems.gaussian(new Random(0), problem.cone().dimension())));
    for (Coefficients expected : alone) {
      problem.requireFeasible(other.get());
      require(
          expected.equals(again.get()),
          problem
              + ": the same request gave other iterates beside another point's; keep state in the Iteration, and take any random choice from the seed");
    }
  }

  @Test
  final void servesManyThreads() throws InterruptedException {
    CoordinationStrategy strategy = splitting();
    Checks.requireIndependent(
        caller ->
            Stream.generate(startCold(strategy, Problems.box(8, 24 + caller, 0.3)))
                .limit(10)
                .toList());
  }

  private CoordinationStrategy splitting() {
    CoordinationStrategy strategy = loaded();
    assumeTrue(strategy.splits(), "a strategy that does not split is never started");
    return strategy;
  }

  private void requireConvergence(List<Problem> problems, int count, boolean overlap) {
    CoordinationStrategy strategy = splitting();
    for (Problem whole : problems) {
      Problem problem = whole.given("in " + count + " parts");
      ReferenceParts parts = new ReferenceParts(problem, count, overlap, Effort.EXACT);
      Supplier<Coefficients> rounds = start(strategy, problem, parts, Coefficients.zero());
      double least = problem.distance(problem.solution());
      double distance = problem.distance(Coefficients.zero());
      double goal =
          least + Problem.TOLERANCE + (strategy.isFinite() ? 0 : SHORTFALL * (distance - least));
      int round = 0;
      do {
        require(
            round++ < ROUNDS,
            problem
                + ": after "
                + ROUNDS
                + " rounds the distance is "
                + distance
                + " |p|, but the projection's is "
                + least
                + " |p|");
        double next = problem.distance(rounds.get());
        require(
            !strategy.isFinite() || next < distance || next <= goal,
            problem
                + ": isFinite() promises that every round lowers the distance, but round "
                + round
                + " took it from "
                + distance
                + " to "
                + next
                + " |p|");
        distance = next;
      } while (!(distance <= goal));
    }
  }

  private Supplier<Coefficients> startCold(CoordinationStrategy strategy, Problem problem) {
    return start(
        strategy,
        problem,
        new ReferenceParts(problem, 3, false, Effort.EXACT),
        Coefficients.zero());
  }

  /** Returns the iterates, one a call, each checked to lie in the cone. */
  private Supplier<Coefficients> start(
      CoordinationStrategy strategy, Problem problem, ReferenceParts parts, Coefficients start) {
    StrategyRequest request =
        StrategyRequest.of(parts, problem.point())
            .withStart(Combination.of(problem.cone(), start))
            .withSettings(settings());
    Iteration iteration = Checks.call(problem.toString(), () -> strategy.start(request));
    return () -> {
      Iterate iterate = Checks.call(problem.toString(), iteration::next);
      parts.requireGenuine(iterate.combination());
      return iterate.combination().coefficients();
    };
  }
}
