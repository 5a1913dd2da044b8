package dev.bicone.spark.internal.cone;

import dev.bicone.api.Coefficients;
import dev.bicone.engine.internal.check.PricedCone;
import dev.bicone.engine.internal.parts.Merge;
import dev.bicone.engine.internal.parts.NumberedGenerators;
import dev.bicone.engine.internal.parts.PartQuestion;
import dev.bicone.engine.internal.parts.Scheme;
import dev.bicone.engine.internal.parts.Site;
import dev.bicone.spark.internal.jobs.IndicesByPart;
import dev.bicone.spark.internal.jobs.QueryBatcher;
import dev.bicone.spark.internal.parts.PartNumbering;
import dev.bicone.spi.Combination;
import dev.bicone.spi.Execution;
import dev.bicone.spi.Iterate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The parts on the executors, as the engine's rounds see them. A question that a limit has ended is
 * answered with zero, which every cone holds and which the rounds pass over.
 */
final class RemoteSite implements Site {
  private final PartNumbering numbering;
  private final ConeView view;
  private final QueryBatcher batcher;
  private final boolean exact;

  /** With {@code exact}, an exchange solves each part to its end whatever the question allows. */
  RemoteSite(PartNumbering numbering, ConeView view, QueryBatcher batcher, boolean exact) {
    this.view = view;
    this.numbering = numbering;
    this.batcher = batcher;
    this.exact = exact;
  }

  @Override
  public int dimension() {
    return view.dimension(numbering.dimension);
  }

  @Override
  public int idLimit() {
    return numbering.size;
  }

  @Override
  public int count() {
    return numbering.count();
  }

  @Override
  public int holder(int id) {
    return numbering.holder(id);
  }

  /** A warm start's negative coefficients are dropped here, where it is known which are free. */
  @Override
  public Combination resolve(Coefficients byId) {
    if (byId.size() == 0) {
      return Combination.zero(dimension());
    }
    NumberedGenerators found = view.of(stored(byId.support()));
    double[] values = byId.values();
    for (int k = 0; k < values.length; k++) {
      int position = found.position(byId.index(k));
      if (position < 0 || (values[k] < 0 && !found.cone().isFree(position))) {
        values[k] = 0;
      }
    }
    return found.combine(Coefficients.of(byId.support(), values));
  }

  /** Fetches the generators with these rising indices, as they are stored. */
  NumberedGenerators stored(int[] indices) {
    ConeQueries.Fetch fetch = new ConeQueries.Fetch(IndicesByPart.of(indices, numbering));
    return NumberedGenerators.union(numbering.dimension, batcher.send(fetch).orElseThrow());
  }

  @Override
  public double steepest(double[] residual, Execution execution) {
    return batcher.send(new ConeQueries.Steepest(view, residual)).orElseThrow().stream()
        .reduce(0.0, Math::max);
  }

  @Override
  public PricedCone priced(Execution execution) {
    return new PricedCone() {
      @Override
      public double steepest(double[] vector) {
        return RemoteSite.this.steepest(vector, execution);
      }

      @Override
      public Combination steepestGenerators(double[] direction) {
        NumberedGenerators found =
            NumberedGenerators.union(
                dimension(),
                batcher.send(new ConeQueries.FetchSteepest(view, direction)).orElseThrow());
        int[] ids = new int[found.size()];
        double[] ones = new double[ids.length];
        Arrays.setAll(ids, found::id);
        Arrays.fill(ones, 1);
        return Combination.ofSupport(found.cone(), Coefficients.of(ids, ones));
      }
    };
  }

  @Override
  public Combination ask(int part, PartQuestion question, Execution execution) {
    return ask(new TreeMap<>(Map.of(part, question))).get(0);
  }

  @Override
  public List<Combination> askEach(List<PartQuestion> questions, Execution execution) {
    TreeMap<Integer, PartQuestion> byPart = new TreeMap<>();
    questions.forEach(question -> byPart.put(byPart.size(), question));
    return ask(byPart);
  }

  private List<Combination> ask(Map<Integer, PartQuestion> byPart) {
    Optional<List<ConeQueries.PartAnswer>> replies =
        batcher.send(new ConeQueries.Ask(view, byPart));
    List<Combination> answers = new ArrayList<>();
    for (PartQuestion question : byPart.values()) {
      answers.add(
          replies.isEmpty()
              ? Combination.zero(dimension())
              : replies.get().get(answers.size()).restore(question));
    }
    return answers;
  }

  @Override
  public Iterate exchange(Scheme scheme, PartQuestion question, Execution execution) {
    ConeQueries.Exchange query =
        new ConeQueries.Exchange(view, exact ? question.withRough(false) : question);
    Optional<List<Combination>> answers = batcher.send(query).map(query::restore);
    return answers.isEmpty()
        ? Iterate.of(Combination.zero(dimension()))
        : Iterate.of(Merge.of(scheme.kernel(), question, answers.get(), execution))
            .withGapOf(answers.get());
  }
}
