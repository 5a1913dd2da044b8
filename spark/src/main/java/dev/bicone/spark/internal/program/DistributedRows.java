package dev.bicone.spark.internal.program;

import dev.bicone.api.Options;
import dev.bicone.engine.internal.arrays.ArrayAnswer;
import dev.bicone.engine.internal.arrays.Objections;
import dev.bicone.engine.internal.arrays.RowQuestion;
import dev.bicone.engine.internal.arrays.RowSearch;
import dev.bicone.engine.internal.arrays.RowStore;
import dev.bicone.engine.internal.cluster.RemoteRows;
import dev.bicone.engine.internal.parts.NumberedGenerators;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.internal.arrays.ProgramArrays;
import dev.bicone.spark.internal.jobs.LoadedParts;
import dev.bicone.spark.internal.jobs.ReplyBudget;
import dev.bicone.spark.internal.jobs.SharedCall;
import dev.bicone.spark.internal.parts.PartSetup;
import java.time.Duration;

/** A program's rows, whose parts are cached on the executors. */
public final class DistributedRows implements RemoteRows {
  private final LoadedParts parts;

  public DistributedRows(LoadedParts parts) {
    this.parts = parts;
  }

  @Override
  public int size() {
    return parts.numbering().size;
  }

  @Override
  public ArrayAnswer solve(ProgramArrays program, LpOptions options) {
    PartSetup setup = parts.setup(program.columns() + 1);
    program.requireRowLength(setup.numbering().dimension);
    double bytesEach = setup.numbering().bytesEach;
    // This refuses a sample that would be too large.
    parts.budget(RowSearch.sampleSize(program, size()), bytesEach, true);
    ReplyBudget budget = parts.budget(RowSearch.batch(program) + 1, bytesEach, true);
    return RowSearch.solve(
        program,
        new Store(setup, budget, options),
        options,
        setup.portable().assembly()::projectForProgram);
  }

  /** The rows as one call sees them. */
  private final class Store implements RowStore {
    private final long began = System.nanoTime();
    private final PartSetup setup;
    private final ReplyBudget budget;
    private final LpOptions options;
    private boolean fewObject;

    Store(PartSetup setup, ReplyBudget budget, LpOptions options) {
      this.setup = setup;
      this.budget = budget;
      this.options = options;
    }

    @Override
    public int size() {
      return setup.numbering().size;
    }

    @Override
    public NumberedGenerators sample(int count) {
      return NumberedGenerators.union(
          setup.numbering().dimension, parts.askToEnd(setup, new RowQueries.Draw(count)));
    }

    @Override
    public Objections test(RowQuestion question) {
      // Parts with few objections solve nothing, so the held rows would travel in vain.
      RowQuestion sent = fewObject ? question.withoutHeld() : question;
      Objections all =
          Objections.join(
              SharedCall.ask(parts, setup, budget, new RowQueries.Exchange(sent), limits())
                  .orElseGet(() -> parts.askToEnd(setup, new RowQueries.Check(question.claim()))));
      fewObject = all.count() <= RowSearch.batch(question.program());
      return all;
    }

    private Options limits() {
      Options limits = Options.defaults().withCancellation(options::isCancelled);
      return options
          .timeLimit()
          .map(limit -> limit.minusNanos(System.nanoTime() - began))
          .map(left -> limits.withTimeLimit(left.isNegative() ? Duration.ZERO : left))
          .orElse(limits);
    }
  }
}
