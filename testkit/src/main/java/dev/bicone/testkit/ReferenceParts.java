package dev.bicone.testkit;

import static dev.bicone.testkit.Checks.require;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.spi.Combination;
import dev.bicone.spi.Iterate;
import dev.bicone.spi.PartRequest;
import dev.bicone.spi.Parts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Parts over the reference solver, which hold a strategy to the rules of {@link Parts}. */
final class ReferenceParts implements Parts {
  /** How much a part does for a request. */
  enum Effort {
    /** The projection, as from a kernel. */
    EXACT,
    /** A step from the start, as from a part that is itself split. */
    ONE_STEP,
    /** The start itself, as once a limit is met. */
    NONE
  }

  private static final int[] NO_GENERATORS = {};

  private final Problem problem;
  private final Cone cone;
  private final int[][] members;
  private final Effort effort;

  /** Deals the generators round the parts; if they overlap, each to two neighbours. */
  ReferenceParts(Problem problem, int count, boolean overlap, Effort effort) {
    this.problem = problem;
    this.cone = problem.cone();
    this.effort = effort;
    this.members = new int[count][];
    Arrays.setAll(
        members,
        part ->
            IntStream.range(0, cone.size())
                .filter(j -> j % count == part || (overlap && (j + 1) % count == part))
                .toArray());
  }

  @Override
  public int count() {
    return members.length;
  }

  @Override
  public Combination project(int part, PartRequest request) {
    require(
        part >= 0 && part < count(), problem + ": it asked for part " + part + " of " + count());
    return answer(members[part], request);
  }

  @Override
  public List<Combination> projectEach(List<PartRequest> requests) {
    require(
        requests.size() == count(),
        problem + ": it gave " + requests.size() + " requests to " + count() + " parts");
    return IntStream.range(0, count()).mapToObj(part -> project(part, requests.get(part))).toList();
  }

  @Override
  public Combination projectOntoExtras(PartRequest request) {
    requireUsable(NO_GENERATORS, request);
    return effort == Effort.NONE
        ? start(request)
        : solve(NO_GENERATORS, request.extras(), request.point());
  }

  @Override
  public Iterate exchange(PartRequest request) {
    List<Combination> answers = projectEach(request);
    List<Combination> extras = new ArrayList<>(request.extras());
    answers.forEach(answer -> extras.addAll(answer.generators()));
    return Iterate.of(projectOntoExtras(request.withExtras(extras))).withGapOf(answers);
  }

  @Override
  public List<Combination> shares(Combination combination) {
    requireGenuine(combination);
    Coefficients x = combination.coefficients();
    List<Combination> shares = new ArrayList<>();
    for (int part = 0; part < count(); part++) {
      int owner = part;
      int[] own = Arrays.stream(x.support()).filter(j -> j % count() == owner).toArray();
      shares.add(
          Combination.of(
              cone, Coefficients.of(own, Arrays.stream(own).mapToDouble(x::get).toArray())));
    }
    return List.copyOf(shares);
  }

  /** Requires that a combination carries the cone's own generators under their indices. */
  void requireGenuine(Combination combination) {
    Coefficients x = combination.coefficients();
    problem.requireFeasible(x);
    boolean genuine = combination.support().dimension() == cone.dimension();
    for (int k = 0; genuine && k < x.size(); k++) {
      genuine = Arrays.equals(combination.support().generator(k), cone.generator(x.index(k)));
    }
    require(
        genuine,
        problem
            + ": it made a vector that is not of the cone's generators; build on the parts' answers");
  }

  private Combination answer(int[] own, PartRequest request) {
    requireUsable(own, request);
    Combination start = start(request);
    if (effort == Effort.NONE) {
      return start;
    }
    if (request.isRough()) {
      return roughly(own, request, start);
    }
    Combination exact = solve(own, request.extras(), request.point());
    // The distance is convex, so half the way to the projection is a true step.
    return effort == Effort.ONE_STEP ? start.plus(exact).times(0.5) : exact;
  }

  /** Returns the least that a rough request allows: the start's face and one generator more. */
  private Combination roughly(int[] own, PartRequest request, Combination start) {
    double[] residual = start.residual(request.point());
    int[] steepest =
        Arrays.stream(own)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    j ->
                        cone.isFree(j)
                            ? Math.abs(cone.slope(j, residual))
                            : cone.slope(j, residual)))
            .stream()
            .mapToInt(j -> j)
            .toArray();
    int[] used = Arrays.stream(own).filter(j -> start.coefficients().get(j) != 0).toArray();
    int[] some =
        IntStream.concat(Arrays.stream(used), Arrays.stream(steepest)).distinct().toArray();
    return solve(some, request.extras(), request.point());
  }

  private Combination start(PartRequest request) {
    return request.start().orElse(Combination.zero(cone.dimension()));
  }

  private void requireUsable(int[] own, PartRequest request) {
    int entries = request.point().length;
    require(
        entries == cone.dimension(),
        problem + ": it asked about a point of " + entries + " entries");
    Combination start = start(request);
    requireGenuine(start);
    BitSet reach = new BitSet();
    Arrays.stream(own).forEach(reach::set);
    boolean isExtra = false;
    for (Combination extra : request.extras()) {
      requireGenuine(extra);
      isExtra |= extra.coefficients().equals(start.coefficients());
      if (extra.isGenerator()) {
        reach.set(extra.coefficients().index(0));
      }
    }
    require(
        isExtra || Arrays.stream(start.coefficients().support()).allMatch(reach::get),
        problem
            + ": a request's start is out of the part's reach; list it, or its generators, among the extras");
  }

  private Combination solve(int[] own, List<Combination> extras, double[] point) {
    Cone all = cone.subset(own);
    for (Combination extra : extras) {
      all =
          all.plus(
              extra.isGenerator()
                  ? extra.support()
                  : Cone.ofGenerators(point.length, extra.vector()));
    }
    Coefficients weights = ReferenceSolver.solve(all, point, Integer.MAX_VALUE);
    double[] x = new double[cone.size()];
    for (int k = 0; k < weights.size(); k++) {
      int position = weights.index(k);
      if (position < own.length) {
        x[own[position]] += weights.value(k);
      } else {
        Coefficients extra = extras.get(position - own.length).coefficients();
        for (int e = 0; e < extra.size(); e++) {
          x[extra.index(e)] += weights.value(k) * extra.value(e);
        }
      }
    }
    return Combination.of(cone, Coefficients.ofDense(x));
  }
}
