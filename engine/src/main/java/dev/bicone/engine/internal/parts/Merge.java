package dev.bicone.engine.internal.parts;

import dev.bicone.api.Coefficients;
import dev.bicone.api.internal.Generators;
import dev.bicone.engine.internal.plugins.Chosen;
import dev.bicone.spi.Combination;
import dev.bicone.spi.Execution;
import dev.bicone.spi.ProjectionKernel;
import java.util.ArrayList;
import java.util.List;

/** The second half of a support exchange. */
public final class Merge {
  private Merge() {}

  /** Projects onto a question's extras and the generators of one or more answers to it. */
  public static Combination of(
      Chosen<ProjectionKernel> kernel,
      Question question,
      List<Combination> answers,
      Execution execution) {
    Combination nearest = answers.get(0);
    double least = Double.POSITIVE_INFINITY;
    List<Generators> supports = new ArrayList<>(List.of(question.extras()));
    for (Combination answer : answers) {
      supports.add(Generators.of(answer).without(question.extras()));
      double distance = answer.distanceTo(question.point());
      if (distance < least) {
        least = distance;
        nearest = answer;
      }
    }
    Generators all = Generators.union(question.point().length, supports);
    if (all.without(question.extras()).without(Generators.of(nearest)).size() == 0) {
      // The other parts had nothing to add.
      return nearest;
    }
    Question merged =
        new Question(
            question.point(),
            all,
            question.nextId(),
            nearest.coefficients(),
            Coefficients.zero(),
            false,
            false);
    return Leaf.ontoExtras(kernel, merged, execution);
  }
}
