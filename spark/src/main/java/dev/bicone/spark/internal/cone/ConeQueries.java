package dev.bicone.spark.internal.cone;

import dev.bicone.api.Coefficients;
import dev.bicone.engine.internal.parts.Merge;
import dev.bicone.engine.internal.parts.NumberedGenerators;
import dev.bicone.engine.internal.parts.PartQuestion;
import dev.bicone.spark.internal.jobs.IndicesByPart;
import dev.bicone.spark.internal.jobs.PartQuery;
import dev.bicone.spark.internal.parts.PartSetup;
import dev.bicone.spi.Combination;
import dev.bicone.spi.Execution;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a cone's rounds ask of its parts. */
@SuppressWarnings("ArrayRecordComponent")
final class ConeQueries {
  private ConeQueries() {}

  /** A part's answer, without the generators that came with the question. */
  record PartAnswer(Coefficients coefficients, NumberedGenerators news) implements Serializable {
    static PartAnswer of(Combination z, PartQuestion question) {
      return new PartAnswer(z.coefficients(), NumberedGenerators.of(z).without(question.extras()));
    }

    Combination restore(PartQuestion question) {
      return NumberedGenerators.union(question.point().length, List.of(question.extras(), news))
          .combine(coefficients);
    }
  }

  /** Puts a question of its own to each of some parts. */
  record Ask(ConeView view, Map<Integer, PartQuestion> questions) implements PartQuery<PartAnswer> {
    @Override
    public boolean concerns(int part) {
      return questions.containsKey(part);
    }

    @Override
    public PartAnswer answer(Target target, Execution execution) {
      PartQuestion question = Objects.requireNonNull(questions.get(target.part()));
      return PartAnswer.of(view.answer(target, question, execution), question);
    }

    @Override
    public boolean isOptional() {
      return true;
    }
  }

  /** Puts one question to all parts, whose answers may be merged on their way back. */
  record Exchange(ConeView view, PartQuestion question) implements PartQuery<PartAnswer> {
    @Override
    public PartAnswer answer(Target target, Execution execution) {
      return PartAnswer.of(view.answer(target, question, execution), question);
    }

    @Override
    public boolean isOptional() {
      return true;
    }

    @Override
    public boolean condenses() {
      return true;
    }

    /** The merge is no farther than any answer in it, so the round still lowers the distance. */
    @Override
    public List<PartAnswer> condense(
        List<PartAnswer> replies, PartSetup setup, Execution execution) {
      Combination merged = Merge.of(setup.scheme().kernel(), question, restore(replies), execution);
      return List.of(PartAnswer.of(merged, question));
    }

    List<Combination> restore(List<PartAnswer> replies) {
      return replies.stream().map(reply -> reply.restore(question)).toList();
    }
  }

  /** Measures a residual's steepest slope along the original generators of every part. */
  record Steepest(ConeView view, double[] residual) implements PartQuery<Double> {
    @Override
    public Double answer(Target target, Execution execution) {
      return view.steepest(target.generators(), residual, execution);
    }
  }

  /** Fetches from every part the generator along which a unit vector is steepest, if any. */
  record FetchSteepest(ConeView view, double[] direction) implements PartQuery<NumberedGenerators> {
    @Override
    public NumberedGenerators answer(Target target, Execution execution) {
      NumberedGenerators stored = target.generators();
      return view.of(stored.subset(view.steepestPosition(stored, direction, execution)));
    }
  }

  /** Fetches some original generators. */
  record Fetch(IndicesByPart wanted) implements PartQuery<NumberedGenerators> {
    @Override
    public boolean concerns(int part) {
      return wanted.concerns(part);
    }

    @Override
    public NumberedGenerators answer(Target target, Execution execution) {
      return target.generators().subset(wanted.positions(target));
    }
  }

  /** Adds up the wanted generators, each times its lower bound. */
  record Sum(IndicesByPart wanted, Coefficients lower) implements PartQuery<Shift> {
    @Override
    public boolean concerns(int part) {
      return wanted.concerns(part);
    }

    @Override
    public Shift answer(Target target, Execution execution) {
      return Shift.of(target.generators().subset(wanted.positions(target)), lower);
    }
  }
}
