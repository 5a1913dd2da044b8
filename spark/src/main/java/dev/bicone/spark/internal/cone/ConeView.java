package dev.bicone.spark.internal.cone;

import dev.bicone.engine.internal.check.Optimality;
import dev.bicone.engine.internal.check.PricedCone;
import dev.bicone.engine.internal.parts.NumberedGenerators;
import dev.bicone.engine.internal.parts.PartQuestion;
import dev.bicone.spark.internal.jobs.PartQuery;
import dev.bicone.spi.Combination;
import dev.bicone.spi.Execution;
import java.io.Serializable;

/** The cone that a point's rounds see in the stored generators. It travels with their queries. */
interface ConeView extends Serializable {
  /** Returns the entries of a generator that is stored with so many. */
  int dimension(int stored);

  /** Returns stored generators as they are seen. */
  NumberedGenerators of(NumberedGenerators stored);

  /** Returns a part's {@linkplain Part#answer answer}. */
  Combination answer(PartQuery.Target part, PartQuestion question, Execution execution);

  /** Returns {@link Optimality#steepest} over a part, or a larger number that is at most 0. */
  double steepest(NumberedGenerators stored, double[] residual, Execution execution);

  /**
   * Returns the position of a part's steepest generator. It may be left out if it does not rise.
   */
  int[] steepestPosition(NumberedGenerators stored, double[] direction, Execution execution);

  /** The generators as they are, which the kernel prepares once for all points. */
  record Stored() implements ConeView {
    @Override
    public int dimension(int stored) {
      return stored;
    }

    @Override
    public NumberedGenerators of(NumberedGenerators stored) {
      return stored;
    }

    @Override
    public Combination answer(PartQuery.Target part, PartQuestion question, Execution execution) {
      return part.prepared().answer(question, execution);
    }

    @Override
    public double steepest(NumberedGenerators stored, double[] residual, Execution execution) {
      return PricedCone.of(stored.cone(), execution).steepest(residual);
    }

    @Override
    public int[] steepestPosition(
        NumberedGenerators stored, double[] direction, Execution execution) {
      return stored.size() == 0
          ? new int[0]
          : PricedCone.of(stored.cone(), execution)
              .steepestGenerators(direction)
              .coefficients()
              .support();
    }
  }
}
