package dev.bicone.testkit;

import static dev.bicone.testkit.Checks.require;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.spi.Execution;
import dev.bicone.spi.KernelRequest;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The contract of a {@link ProjectionKernel}. Answers are judged by the optimality conditions, to
 * Bicone's default tolerance, on dense, sparse, degenerate, rescaled and ill-conditioned cones,
 * with free and extra generators, warm starts, rough requests, a stop signal and several threads.
 */
public abstract class KernelContract extends PluginContract<ProjectionKernel> {
  /** Nearly dependent generators can hide a gain of this much, over |p|, behind rounded slopes. */
  private static final double HIDDEN_GAIN = 1e-9;

  /** Makes the suite. */
  protected KernelContract() {
    super(ProjectionKernel.class);
  }

  @Test
  final void projectsOntoDenseCones() {
    requireExact(
        List.of(
            Problems.box(5, 8, 1),
            Problems.box(60, 9, 1),
            Problems.box(20, 700, 1),
            Problems.box(40, 130, 0.01)));
  }

  @Test
  final void projectsOntoSparseCones() {
    requireExact(
        List.of(Problems.sparse(6, 9), Problems.sparse(200, 40), Problems.sparse(60, 150)));
  }

  @Test
  final void givesFreeGeneratorsEitherSign() {
    Cone twice = Cone.ofColumns(new double[][] {{1, 2, 0}, {1, 2, 1}}).withFree(0, 1);
    requireExact(
        List.of(
            Problems.withFree(Problems.box(20, 12, 1)),
            Problems.withFree(Problems.sparse(40, 50)),
            new Problem("parallel free generators", twice, -1, -3)));
  }

  @Test
  final void takesDegenerateInput() {
    requireExact(Problems.degenerate());
  }

  @Test
  final void worksInAnyUnits() {
    requireExact(Problems.rescaled(Problems.box(12, 40, 0.1)));
  }

  @Test
  final void staysAccurateWhenIllConditioned() {
    for (Problem problem : Problems.illConditioned()) {
      Coefficients x = solve(problem, KernelRequest.of(problem.point()));
      problem.requireOptimal(x);
      Coefficients best = problem.solution();
      double excess = problem.distance(x) - problem.distance(best);
      require(
          excess <= HIDDEN_GAIN + problem.allowance(best),
          problem
              + ": the violation is small, but the answer is "
              + excess
              + " |p| farther than the projection; go on while the distance falls");
    }
  }

  @Test
  final void answersManyRequestsInOrder() {
    Problem problem = Problems.box(10, 25, 1);
    try (PreparedCone prepared = prepare(problem)) {
      ask(prepared, problem.given("with no requests"), List.of(), TestExecution.on(1));
      for (int threads : new int[] {1, 3}) {
        List<Problem> batch = batch(problem.given("on " + threads + " threads"), 70, threads);
        List<Coefficients> answers =
            ask(prepared, problem, requests(batch), TestExecution.on(threads));
        for (int k = 0; k < batch.size(); k++) {
          batch.get(k).requireOptimal(answers.get(k));
        }
      }
    }
  }

  @Test
  final void addsExtrasForOneRequestAlone() {
    Cone dense = Problems.box(15, 7, -1).cone().withFree(2);
    Cone sparse = Problems.sparse(15, 6).cone();
    Problem empty = Problems.box(15, 0, 1);
    for (Problem problem : List.of(Problems.box(15, 10, 1), Problems.sparse(15, 10), empty)) {
      try (PreparedCone prepared = prepare(problem)) {
        Cone cone = problem.cone();
        for (Cone extras : List.of(dense, sparse, cone)) {
          Problem joined =
              problem.withCone("with " + extras.size() + " extra generators", cone.plus(extras));
          KernelRequest plain = KernelRequest.of(problem.point());
          KernelRequest more = plain.withExtras(extras);
          List<KernelRequest> requests = List.of(more, plain, more.withWarmStart(ones(joined)));
          List<Coefficients> answers = ask(prepared, joined, requests, TestExecution.on(1));
          joined.requireOptimal(answers.get(0));
          problem.given("after a request with extras").requireOptimal(answers.get(1));
          joined.given("from a warm start").requireOptimal(answers.get(2));
        }
      }
    }
  }

  @Test
  final void reachesTheProjectionFromAnyWarmStart() {
    for (Problem problem :
        List.of(Problems.box(12, 40, 0.1), Problems.withFree(Problems.sparse(30, 40)))) {
      Coefficients foreign = batch(problem, 1, 0).get(0).solution();
      for (Coefficients start : List.of(problem.solution(), foreign, ones(problem))) {
        Problem warm = problem.given("from a warm start on " + start.size() + " generators");
        warm.requireOptimal(solve(warm, KernelRequest.of(problem.point()).withWarmStart(start)));
      }
    }
  }

  /**
   * Each rough answer beats every point on the support before it, so they end at the projection.
   */
  @Test
  final void makesProgressOnRoughRequests() {
    for (Problem plain : List.of(Problems.box(15, 200, 0.1), Problems.sparse(30, 60))) {
      Problem problem = plain.given("on a rough request");
      KernelRequest rough = KernelRequest.of(problem.point()).withRough(true);
      double least = problem.distance(problem.solution());
      Coefficients x = Coefficients.zero();
      try (PreparedCone prepared = prepare(problem)) {
        while (problem.distance(x) > least + Problem.TOLERANCE) {
          Problem face = problem.withCone("its face", problem.cone().subset(x.support()));
          double before = face.distance(face.solution());
          x = ask(prepared, problem, List.of(rough.withWarmStart(x)), TestExecution.on(1)).get(0);
          problem.requireFeasible(x);
          require(
              problem.distance(x) < before || problem.distance(x) <= least + Problem.TOLERANCE,
              problem
                  + ": the answer is no nearer than the warm start's support allows, although that is not optimal");
        }
      }
    }
  }

  @Test
  final void stopsWhenToldAndRecovers() {
    Problem problem = Problems.box(50, 300, 0.01);
    List<KernelRequest> request = List.of(KernelRequest.of(problem.point()));
    try (PreparedCone prepared = prepare(problem)) {
      for (int patience : new int[] {0, 1, 3, 10}) {
        Problem stopped = problem.given("told to stop");
        TestExecution execution = new TestExecution(1, patience);
        Coefficients x = ask(prepared, stopped, request, execution).get(0);
        require(
            execution.wasAsked(),
            stopped + ": it never called Execution.shouldStop(), so no time limit can hold");
        stopped.requireFeasible(x);
        stopped.requireAsNear(x, Coefficients.zero(), "zero");
      }
      Problem after = problem.given("after a call that was stopped");
      after.requireOptimal(ask(prepared, after, request, TestExecution.on(1)).get(0));
    }
  }

  @Test
  final void givesTheSameBitsAgain() {
    Problem problem = Problems.box(25, 600, 0.1);
    for (int threads : new int[] {1, 3}) {
      for (int points : new int[] {1, 6}) {
        List<KernelRequest> requests = requests(batch(problem, points, 0));
        try (PreparedCone one = prepare(problem);
            PreparedCone other = prepare(problem)) {
          List<Coefficients> first = ask(one, problem, requests, TestExecution.on(threads));
          problem
              .withPoint("with threads = " + threads, requests.get(0).point())
              .requireOptimal(first.get(0));
          for (PreparedCone again : List.of(other, one)) {
            require(
                first.equals(ask(again, problem, requests, TestExecution.on(threads))),
                problem
                    + ": the same requests gave other bits the second time, with threads = "
                    + threads);
          }
        }
      }
    }
  }

  @Test
  final void servesManyThreadsFromOnePreparedCone() throws InterruptedException {
    Problem problem = Problems.box(20, 60, 0.1);
    try (PreparedCone prepared = prepare(problem)) {
      Checks.requireIndependent(
          caller ->
              ask(prepared, problem, requests(batch(problem, 20, caller)), TestExecution.on(1)));
    }
  }

  @Test
  final void estimatesItsTime() {
    for (Problem problem :
        List.of(Problems.box(3, 0, 1), Problems.box(9, 30, 1), Problems.sparse(9, 30))) {
      double seconds = plugin().estimateSeconds(Workload.of(problem.cone(), 5, 2));
      require(seconds >= 0, problem + ": it estimates " + seconds + " seconds");
    }
  }

  private void requireExact(List<Problem> problems) {
    for (Problem problem : problems) {
      problem.requireOptimal(solve(problem, KernelRequest.of(problem.point())));
    }
  }

  private Coefficients solve(Problem problem, KernelRequest request) {
    try (PreparedCone prepared = prepare(problem)) {
      return ask(prepared, problem, List.of(request), TestExecution.on(1)).get(0);
    }
  }

  private PreparedCone prepare(Problem problem) {
    return Checks.call(problem.toString(), () -> loaded().prepare(problem.cone(), settings()));
  }

  private static List<Coefficients> ask(
      PreparedCone prepared, Problem problem, List<KernelRequest> requests, Execution execution) {
    List<Coefficients> answers =
        Checks.call(problem.toString(), () -> prepared.project(requests, execution));
    long count = answers.stream().filter(Objects::nonNull).count();
    require(
        count == requests.size() && count == answers.size(),
        problem + ": it gave " + count + " answers to " + requests.size() + " requests");
    return answers;
  }

  private static List<Problem> batch(Problem problem, int points, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, points)
        .mapToObj(
            k ->
                problem.withPoint(
                    "request " + k + " of " + points,
                    Problems.gaussian(random, problem.cone().dimension())))
        .toList();
  }

  private static List<KernelRequest> requests(List<Problem> batch) {
    return batch.stream().map(problem -> KernelRequest.of(problem.point())).toList();
  }

  /** Returns a poor warm start, whose generators may well be dependent. */
  private static Coefficients ones(Problem problem) {
    double[] ones = new double[problem.cone().size()];
    Arrays.fill(ones, 1);
    return Coefficients.ofDense(ones);
  }
}
