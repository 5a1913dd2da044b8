package dev.bicone.cli.internal.project;

import dev.bicone.cli.internal.chart.Picture;
import dev.bicone.cli.internal.command.Destinations;
import dev.bicone.cli.internal.command.PluginIds;
import dev.bicone.cli.internal.command.Traces;
import dev.bicone.cli.internal.options.ReportOptions;
import dev.bicone.formats.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code project} writes. */
final class ProjectionFiles {
  enum PlotKind {
    FIT,
    BARS,
    COEFFICIENTS,
    CONVERGENCE,
    MAPS
  }

  final ReportOptions report;

  @Option(names = "--projections", paramLabel = "FILE", description = "Write the projected points.")
  @Nullable Path projections;

  @Option(
      names = "--residuals",
      paramLabel = "FILE",
      description = "Write each point minus its projection.")
  @Nullable Path residuals;

  @Option(
      names = "--plot-kind",
      paramLabel = "KIND",
      description =
          "fit (a point, its projection and the residual), bars (the coefficients of all points),"
              + " coefficients (one point's, along the numbers that name the generators), convergence, or"
              + " maps (default: maps for an image, convergence if --strategy names one that works in"
              + " rounds, otherwise fit).")
  @Nullable PlotKind plotKind;

  @Option(
      names = "--plot-point",
      paramLabel = "POINT",
      description = "The point to plot, by its label or its index from 0; a pixel as LINE,SAMPLE.")
  @Nullable String plotPoint;

  ProjectionFiles(ReportOptions report) {
    this.report = report;
  }

  void reserve(Destinations destinations) throws IOException {
    if (report.plot == null && (plotKind != null || plotPoint != null)) {
      throw new IllegalArgumentException("--plot-kind and --plot-point need --plot FILE");
    }
    if (plotPoint != null && (plotKind == PlotKind.BARS || plotKind == PlotKind.MAPS)) {
      throw new IllegalArgumentException(
          "--plot-point cannot be used with bars or maps, which show every point");
    }
    destinations.reserveMatrixOrScene(report.output);
    destinations.reserveMatrixOrScene(projections);
    destinations.reserveMatrixOrScene(residuals);
    destinations.reserveTable(report.trace);
    destinations.reservePlot(report.plot);
  }

  /** Refuses, before the solve, what only an image has, and a plot of a point that is not there. */
  void check(ProjectionSource source, Destinations destinations) throws IOException {
    destinations.settle(false);
    if (plotKind == PlotKind.MAPS) {
      throw new IllegalArgumentException("--plot-kind maps needs an image as POINTS");
    }
    if (plotPoint != null) {
      source.pointNames().find(plotPoint);
    }
  }

  /** Refuses what an image does not allow. Returns the pixel to plot, or -1 for the maps. */
  int checkForScene(Scene scene) {
    String refused =
        report.trace != null
            ? "--trace"
            : report.repeats(1) > 1
                ? "--repeat"
                : plotKind == PlotKind.BARS || plotKind == PlotKind.CONVERGENCE
                    ? "--plot-kind " + plotKind.name().toLowerCase(Locale.ROOT)
                    : null;
    if (refused != null) {
      throw new IllegalArgumentException(refused + " cannot be used with an image");
    } else if (plotPoint == null) {
      return plotKind == null || plotKind == PlotKind.MAPS ? -1 : 0;
    }
    String[] place = plotPoint.split(",", -1);
    if (place.length != 2) {
      return new Names("pixel", scene.pixels(), List.of()).find(plotPoint);
    }
    return new Names("line", scene.lines(), List.of()).find(place[0].strip()) * scene.samples()
        + new Names("sample", scene.samples(), List.of()).find(place[1].strip());
  }

  boolean needRounds(PluginIds chosen) {
    return report.trace != null || (report.plot != null && kind(chosen) == PlotKind.CONVERGENCE);
  }

  private PlotKind kind(PluginIds chosen) {
    if (plotKind != null) {
      return plotKind;
    }
    boolean oneRound =
        chosen.strategy().equals(PluginIds.AUTO) || chosen.strategy().equals("direct");
    return oneRound ? PlotKind.FIT : PlotKind.CONVERGENCE;
  }

  void write(Destinations destinations, ProjectionSource source, PluginIds chosen, ConeRun run)
      throws IOException {
    if (report.output != null) {
      destinations.file(report.output).write(source.coefficients(run.results()));
    }
    if (projections != null) {
      destinations.file(projections).write(source.projections(run.results()));
    }
    if (residuals != null) {
      destinations.file(residuals).write(source.residuals(run.results()));
    }
    if (report.trace != null) {
      Traces.ofRounds(destinations.file(report.trace), run.rounds());
    }
    if (report.plot != null) {
      destinations.writePlot(report.plot, chart(source, kind(chosen), run));
    }
  }

  private Picture chart(ProjectionSource source, PlotKind kind, ConeRun run) {
    Names points = source.pointNames();
    int k = plotPoint == null ? 0 : points.find(plotPoint);
    if (kind == PlotKind.FIT) {
      return ProjectionCharts.fit(
          source.problem, points.get(k), source.point(k), run.results().get(k));
    } else if (kind == PlotKind.COEFFICIENTS) {
      return ProjectionCharts.coefficients(
          source.generatorNames(), points.get(k), run.results().get(k));
    } else if (kind == PlotKind.BARS) {
      return ProjectionCharts.bars(source.generatorNames(), points, run.results());
    }
    boolean several = plotPoint == null && points.count() > 1;
    return several
        ? ProjectionCharts.convergence(points, run)
        : ProjectionCharts.convergence(run, k);
  }
}
