package dev.bicone.engine.internal.parts;

import dev.bicone.api.Coefficients;
import dev.bicone.engine.internal.check.Optimality;
import dev.bicone.engine.internal.check.PricedCone;
import dev.bicone.spi.Combination;
import dev.bicone.spi.Execution;
import dev.bicone.spi.Iterate;
import java.util.Collections;
import java.util.List;

/**
 * Where a cone's parts live: in this process, or on other machines. The rounds, the finish and the
 * check see a cone only through this. Each point's thread calls it, and blocks until it answers.
 */
public interface Site {
  /** Returns the number of entries in each generator. */
  int dimension();

  /** Returns a number above every generator's id. */
  int idLimit();

  /** Returns the number of parts. */
  int count();

  /** Returns a part that holds the generator, or 0 if none does. */
  int holder(int id);

  /** Returns the combination of the original generators, leaving out ids that no part holds. */
  Combination resolve(Coefficients byId);

  /**
   * Returns {@link Optimality#steepest} over all parts. It runs to its end, whatever the limits.
   */
  double steepest(double[] residual, Execution execution);

  /** Returns one part's {@linkplain Part#answer answer}. */
  Combination ask(int part, PartQuestion question, Execution execution);

  /** Returns the answer of part i to question i, for all parts. */
  List<Combination> askEach(List<PartQuestion> questions, Execution execution);

  /** Asks every part, then projects onto the extras and all their supports. */
  default Iterate exchange(Scheme scheme, PartQuestion question, Execution execution) {
    List<Combination> answers = askEach(Collections.nCopies(count(), question), execution);
    return Iterate.of(Merge.of(scheme.kernel(), question, answers, execution)).withGapOf(answers);
  }

  /** Returns the whole cone, for a close look. */
  PricedCone priced(Execution execution);
}
