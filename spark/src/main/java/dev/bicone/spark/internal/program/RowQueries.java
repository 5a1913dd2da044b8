package dev.bicone.spark.internal.program;

import dev.bicone.engine.internal.arrays.Claim;
import dev.bicone.engine.internal.arrays.LocalRows;
import dev.bicone.engine.internal.arrays.Objections;
import dev.bicone.engine.internal.arrays.PartReplies;
import dev.bicone.engine.internal.arrays.RowQuestion;
import dev.bicone.engine.internal.parts.NumberedGenerators;
import dev.bicone.spark.internal.jobs.PartQuery;
import dev.bicone.spark.internal.parts.PartSetup;
import dev.bicone.spi.Execution;
import java.util.List;

/** What a program's rounds ask of the parts of its rows. */
final class RowQueries {
  private RowQueries() {}

  /** Draws so many rows in all, from each part by its size. */
  record Draw(int count) implements PartQuery<NumberedGenerators> {
    @Override
    public NumberedGenerators answer(Target target, Execution execution) {
      NumberedGenerators rows = target.generators();
      if (rows.size() == 0) {
        return rows;
      }
      long total = target.setup().numbering().size;
      long first = rows.id(0);
      long share = (first + rows.size()) * count / total - first * count / total;
      return new LocalRows(rows, execution).sample((int) share);
    }
  }

  /** Tests every row, and has the plug-ins find those of each part that matter most. */
  record Exchange(RowQuestion question) implements PartQuery<Objections> {
    @Override
    public Objections answer(Target target, Execution execution) {
      return PartReplies.of(
          new LocalRows(target.generators(), execution),
          question,
          target.setup().portable().assembly()::projectForProgram);
    }

    @Override
    public boolean isOptional() {
      return true;
    }

    @Override
    public boolean condenses() {
      return true;
    }

    @Override
    public List<Objections> condense(
        List<Objections> replies, PartSetup setup, Execution execution) {
      return List.of(
          PartReplies.merge(
              replies, question, setup.portable().assembly()::projectForProgram, execution));
    }
  }

  /** Only tests every row, for a point that a limit has left as the answer. */
  record Check(Claim claim) implements PartQuery<Objections> {
    @Override
    public Objections answer(Target target, Execution execution) {
      return new LocalRows(target.generators(), execution).test(claim, 1);
    }
  }
}
