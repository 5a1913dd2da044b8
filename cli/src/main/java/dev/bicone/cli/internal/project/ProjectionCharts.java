package dev.bicone.cli.internal.project;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Projection;
import dev.bicone.api.Round;
import dev.bicone.api.Status;
import dev.bicone.cli.internal.chart.Chart;
import dev.bicone.cli.internal.chart.ErrorCurves;
import dev.bicone.cli.internal.chart.StackedBars;
import dev.bicone.cli.internal.console.Phrases;
import dev.bicone.formats.ConeProblem;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The charts of {@code --plot}. */
final class ProjectionCharts {

  /** More points than this cannot be told apart in one chart. */
  private static final int MOST_POINTS = 7;

  /** A bar is then two pixels wide. */
  private static final int MOST_BARS = 400;

  /** A label that is a position on a scale, such as "420 nm". */
  private static final Pattern MEASURE =
      Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*)");

  /** The share of the steps between labels that must run one way for them to be an axis. */
  private static final double LEAST_TREND = 0.9;

  private ProjectionCharts() {}

  /** Draws a point and its projection, over the residual. */
  static Chart fit(ConeProblem problem, String name, double[] point, Projection result) {
    String heading =
        (problem.generators().labels().isEmpty() ? problem.points() : problem.generators())
            .labelHeading();
    Scale scale = scaleOf(Names.ofRows(problem), heading);
    return Chart.linear(captioned(name, result) + " and its projection", scale.unit, "value")
        .line("point", scale.positions, point)
        .line("projection", scale.positions, ifFitted(result.point(), result))
        .panel("residual", 1)
        .line("residual", scale.positions, result.residual());
  }

  /** Draws a point's coefficients along the numbers that name the generators. */
  static Chart coefficients(Names generators, String name, Projection result) {
    Scale scale = scaleOf(generators, "");
    String title = "Coefficients of " + captioned(name, result);
    Chart chart =
        scale.isGeometric()
            ? Chart.semiLog(title, scale.unit, "coefficient")
            : Chart.linear(title, scale.unit, "coefficient");
    return chart.line(
        name, scale.positions, ifFitted(result.coefficients().toDense(generators.count()), result));
  }

  private static String captioned(String name, Projection result) {
    return result.status() == Status.NO_DATA ? name + " (no data)" : name;
  }

  /** The zeros of a point without data are no answer, and are not drawn. */
  private static double[] ifFitted(double[] values, Projection result) {
    return result.status() == Status.NO_DATA
        ? Arrays.stream(values).map(unused -> Double.NaN).toArray()
        : values;
  }

  /** Draws each point's coefficients as a bar. The generators that count least are one piece. */
  static StackedBars bars(Names generators, Names points, List<Projection> results) {
    int count = Math.min(results.size(), MOST_BARS);
    double[] totals = new double[generators.count()];
    for (Projection result : results.subList(0, count)) {
      for (int s = 0; s < result.coefficients().size(); s++) {
        totals[result.coefficients().index(s)] += Math.abs(result.coefficients().value(s));
      }
    }
    // In the file's order, so that a generator keeps its colour from one run to the next.
    int[] named =
        IntStream.of(CoefficientTable.largest(totals, StackedBars.MOST_SERIES))
            .filter(j -> totals[j] > 0 || totals.length <= StackedBars.MOST_SERIES)
            .sorted()
            .toArray();
    StackedBars bars =
        new StackedBars(
            "Coefficients"
                + (count < results.size()
                    ? " of the first " + count + " points"
                    : " of each point"),
            "coefficient",
            IntStream.range(0, count)
                .mapToObj(k -> captioned(points.get(k), results.get(k)))
                .toList());
    for (int j : named) {
      bars.add(
          generators.get(j),
          IntStream.range(0, count)
              .mapToDouble(k -> results.get(k).coefficients().get(j))
              .toArray());
    }
    long others = Arrays.stream(totals).filter(total -> total > 0).count() - named.length;
    if (others > 0 || named.length == 0) {
      bars.add(
          Phrases.count(others, "other"),
          IntStream.range(0, count)
              .mapToDouble(k -> sumOutside(named, results.get(k).coefficients()))
              .toArray());
    }
    return bars;
  }

  private static double sumOutside(int[] named, Coefficients x) {
    return IntStream.range(0, x.size())
        .filter(s -> Arrays.binarySearch(named, x.index(s)) < 0)
        .mapToDouble(x::value)
        .sum();
  }

  /** Draws the violation of the first few points. */
  static Chart convergence(Names points, ConeRun run) {
    String which = points.count() > MOST_POINTS ? " (first " + MOST_POINTS + " points)" : "";
    Chart chart =
        Chart.logLog("Convergence of " + run.combination().name() + which, "round", "violation");
    for (int k = 0; k < Math.min(points.count(), MOST_POINTS); k++) {
      ErrorCurves.addRounds(
          chart, points.get(k), ErrorCurves.ofPoint(run.rounds(), k), Round::violation);
    }
    return chart;
  }

  /** Draws the violation and the gap of point k, and its exact finish. */
  static Chart convergence(ConeRun run, int k) {
    String title = "Convergence of " + run.combination().name();
    List<Round> rounds = ErrorCurves.ofPoint(run.rounds(), k);
    List<Round> own = rounds.stream().filter(round -> !round.isFinishing()).toList();
    List<Round> gaps = own.stream().filter(round -> round.gap().isPresent()).toList();
    Chart chart = Chart.logLog(title, "round", "error, relative to |p|");
    ErrorCurves.addRounds(chart, "violation", own, Round::violation);
    if (!gaps.isEmpty()) {
      ErrorCurves.addRounds(chart, "|a - b| / |p|", gaps, round -> round.gap().orElseThrow());
    }
    if (own.size() < rounds.size()) {
      List<Round> finish = rounds.subList(Math.max(0, own.size() - 1), rounds.size());
      ErrorCurves.addRounds(chart, "violation in the exact finish", finish, Round::violation);
    }
    return chart;
  }

  /** Returns the labels' own scale if they are numbers in one unit, or else their indices. */
  private static Scale scaleOf(Names rows, String heading) {
    Scale indices =
        new Scale(rows.noun(), IntStream.range(0, rows.count()).asDoubleStream().toArray());
    double[] positions = new double[rows.labels().size()];
    Set<String> units = new HashSet<>();
    int trend = 0;
    for (int i = 0; i < positions.length; i++) {
      Matcher measure = MEASURE.matcher(rows.labels().get(i));
      if (!measure.matches()) {
        return indices;
      }
      positions[i] = Double.parseDouble(measure.group(1));
      units.add(measure.group(2));
      if (i > 0) {
        trend += Double.compare(positions[i], positions[i - 1]);
      }
    }
    // The detectors of a spectrometer may overlap, but ids have no order at all.
    if (units.size() != 1 || trend == 0 || Math.abs(trend) < LEAST_TREND * (positions.length - 1)) {
      return indices;
    }
    String unit = units.iterator().next();
    return new Scale(
        !unit.isEmpty() ? unit : heading.isEmpty() ? rows.noun() + " label" : heading, positions);
  }

  private static final class Scale {
    final String unit;
    final double[] positions;

    Scale(String unit, double[] positions) {
      this.unit = unit;
      this.positions = positions;
    }

    /** Returns whether the middle position is nearer the middle of a logarithmic axis. */
    boolean isGeometric() {
      if (positions.length < 3 || Arrays.stream(positions).anyMatch(position -> position <= 0)) {
        return false;
      }
      double first = positions[0];
      double last = positions[positions.length - 1];
      int half = positions.length / 2;
      double middle = positions[half];
      double share = (double) half / (positions.length - 1);
      return Math.abs(Math.log(middle / first) / Math.log(last / first) - share)
          < Math.abs((middle - first) / (last - first) - share);
    }
  }
}
