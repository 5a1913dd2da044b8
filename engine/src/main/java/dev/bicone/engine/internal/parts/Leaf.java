package dev.bicone.engine.internal.parts;

import dev.bicone.commons.Indices;
import dev.bicone.engine.internal.plugins.ChosenPlugin;
import dev.bicone.spi.Combination;
import dev.bicone.spi.Execution;
import dev.bicone.spi.ProjectionKernel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A part that is split no further. An exact question goes to the kernel. For a rough one the part
 * prices before it solves, and does the least that gains. In n dimensions:
 *
 * <ul>
 *   <li>with no urgent generator, it answers with the start;
 *   <li>with at most n, it takes one step of steepest descent, which hands on its best n;
 *   <li>with more, or from zero, the kernel solves a shortlist of the most urgent.
 * </ul>
 */
final class Leaf implements Part {
  private final ChosenPlugin<ProjectionKernel> kernel;
  private final NumberedGenerators own;
  private final int dimension;
  private final KernelPart whole;
  private final Pricing pricing;

  Leaf(ChosenPlugin<ProjectionKernel> kernel, NumberedGenerators own) {
    this.kernel = kernel;
    this.own = own;
    this.dimension = own.cone().dimension();
    this.whole = new KernelPart(kernel, own);
    this.pricing = new Pricing(own.cone(), Part.shortlistSize(dimension));
  }

  @Override
  public Combination answer(PartQuestion question, Execution execution) {
    if (!question.rough()) {
      return whole.answer(question, execution);
    }
    NumberedGenerators others = question.extras().without(own);
    Combination start = own.combine(question.start()).plus(others.combine(question.start()));
    Descent here = new Descent(start, question.point());
    if (here.length() == 0) {
      return start;
    }
    int[] ranked = pricing.mostUrgent(here.direction(), execution);
    Optional<Combination> step =
        here.isSettled() && !here.isUrgedBy(others) ? step(here, ranked) : Optional.empty();
    return step.orElseGet(() -> solve(question, start, ranked, execution));
  }

  /** Returns an answer that needs no kernel, if there is one. */
  private Optional<Combination> step(Descent here, int[] ranked) {
    if (!here.isUrgedBy(ranks(ranked, 0, 1))) {
      return Optional.of(here.combination);
    }
    boolean few = !here.isUrgedBy(ranks(ranked, dimension, dimension + 1));
    return few && here.combination.coefficients().size() > 0
        ? here.descend(ranks(ranked, 0, dimension))
        : Optional.empty();
  }

  private Combination solve(
      PartQuestion question, Combination start, int[] ranked, Execution execution) {
    if (ranked.length >= own.size() / 2) {
      return whole.answer(question, execution);
    }
    List<NumberedGenerators> sets =
        List.of(ranks(ranked, 0, ranked.length), question.extras(), NumberedGenerators.of(start));
    PartQuestion shortlist =
        question.onto(NumberedGenerators.union(dimension, sets), question.start());
    return KernelPart.ontoExtras(kernel, shortlist, execution);
  }

  /** Returns the generators in a range of the ranking, as far as that goes. */
  private NumberedGenerators ranks(int[] ranked, int from, int to) {
    int end = Math.min(to, ranked.length);
    return own.subset(Indices.distinct(Arrays.copyOfRange(ranked, Math.min(from, end), end)));
  }

  @Override
  public void close() {
    whole.close();
  }
}
