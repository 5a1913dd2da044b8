package dev.bicone.cli.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/**
 * A line chart under construction: one or more panels, stacked over one horizontal axis. Lines of
 * one name share a colour and an entry in the legend. {@link ImageFormat} draws it.
 */
public final class Chart implements Picture {
  /** Okabe and Ito's colours, which stay apart for colour-blind readers, less their yellow. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  /** Once the colours are used up, they go round again with the next of these patterns. */
  private static final float[][] DASHES = {{1, 0}, {8, 4}, {2, 3}, {10, 3, 2, 3}};

  /** A longer line would be hidden by its own markers. */
  private static final int MOST_MARKERS = 40;

  private record Line(String name, XYDataset points, boolean isGuide) {}

  private record Panel(String label, int weight, List<Line> lines) {}

  private final String title;
  private final String xLabel;
  private final boolean logX;
  private final boolean logY;
  private final List<Panel> panels = new ArrayList<>();

  private Chart(String title, String xLabel, boolean logX, boolean logY) {
    this.title = title;
    this.xLabel = xLabel;
    this.logX = logX;
    this.logY = logY;
  }

  /** Starts a chart with linear axes. */
  public static Chart linear(String title, String xLabel, String yLabel) {
    return new Chart(title, xLabel, false, false).panel(yLabel, 2);
  }

  /** Starts a chart with logarithmic axes, which leave out values that are not positive. */
  public static Chart logLog(String title, String xLabel, String yLabel) {
    return new Chart(title, xLabel, true, true).panel(yLabel, 2);
  }

  /** Starts a chart whose horizontal axis alone is logarithmic. */
  public static Chart semiLog(String title, String xLabel, String yLabel) {
    return new Chart(title, xLabel, true, false).panel(yLabel, 2);
  }

  /** Starts another panel below, for the lines that follow. The first panel's weight is 2. */
  public Chart panel(String yLabel, int weight) {
    panels.add(new Panel(yLabel, weight, new ArrayList<>()));
    return this;
  }

  /** Adds a line through the points (x[k], y[k]). On a linear axis, a y of NaN leaves a gap. */
  public Chart line(String name, double[] x, double[] y) {
    return add(new Line(name, visible(name, x, y), false));
  }

  /** Adds a thin, dashed line without markers, such as a fitted slope. */
  public Chart guide(String name, double[] x, double[] y) {
    return add(new Line(name, visible(name, x, y), true));
  }

  private Chart add(Line line) {
    panels.get(panels.size() - 1).lines().add(line);
    return this;
  }

  /** Returns the height in pixels that leaves room for every panel and the legend. */
  @Override
  public int height() {
    long names =
        panels.stream().flatMap(p -> p.lines().stream()).map(Line::name).distinct().count();
    return 380 + 140 * panels.size() + 10 * (int) names;
  }

  @Override
  public void draw(Graphics2D canvas, Rectangle area) {
    CombinedDomainXYPlot stack = new CombinedDomainXYPlot(axis(xLabel, logX));
    stack.setGap(18);
    stack.setDomainAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    Map<String, Integer> styles = new LinkedHashMap<>();
    LegendItemCollection legend = new LegendItemCollection();
    for (Panel panel : panels) {
      XYPlot plot = blank(panel);
      for (int k = 0; k < panel.lines().size(); k++) {
        Line line = panel.lines().get(k);
        boolean isNew = styles.putIfAbsent(line.name(), styles.size()) == null;
        XYLineAndShapeRenderer pen = pen(line, styles.getOrDefault(line.name(), 0));
        plot.setRenderer(k, pen);
        plot.setDataset(k, line.points());
        if (isNew) {
          legend.add(pen.getLegendItem(k, 0));
        }
      }
      stack.add(plot, panel.weight());
    }
    stack.setFixedLegendItems(legend);
    PlotStyle.frame(title, stack).draw(canvas, area);
  }

  private XYPlot blank(Panel panel) {
    XYPlot plot = new XYPlot(null, null, axis(panel.label(), logY), null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinePaint(PlotStyle.GRID);
    plot.setRangeGridlinePaint(PlotStyle.GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }

  private static ValueAxis axis(String label, boolean logarithmic) {
    return PlotStyle.labelled(logarithmic ? new DecadeAxis() : new LinearAxis(), label);
  }

  private XYDataset visible(String name, double[] x, double[] y) {
    int[] shown =
        IntStream.range(0, x.length)
            .filter(
                k ->
                    isVisible(x[k], logX)
                        && (isVisible(y[k], logY) || (Double.isNaN(y[k]) && !logY)))
            .toArray();
    double[][] points = {
      Arrays.stream(shown).mapToDouble(k -> x[k]).toArray(),
      Arrays.stream(shown).mapToDouble(k -> y[k]).toArray()
    };
    DefaultXYDataset dataset = new DefaultXYDataset();
    dataset.addSeries(PlotStyle.legible(name, PlotStyle.LONGEST_NAME), points);
    return dataset;
  }

  private static boolean isVisible(double value, boolean logarithmic) {
    return Double.isFinite(value) && (value > 0 || !logarithmic);
  }

  private static XYLineAndShapeRenderer pen(Line line, int style) {
    boolean marked = !line.isGuide() && line.points().getItemCount(0) <= MOST_MARKERS;
    XYLineAndShapeRenderer pen = new XYLineAndShapeRenderer(true, marked);
    int pattern = line.isGuide() ? 1 : style / COLOURS.length % DASHES.length;
    float width = line.isGuide() ? 1.2f : 1.8f;
    pen.setSeriesStroke(
        0,
        new BasicStroke(
            width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            pattern == 0 ? null : DASHES[pattern],
            0));
    pen.setSeriesPaint(0, new Color(COLOURS[style % COLOURS.length]));
    pen.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
    pen.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    pen.setDrawSeriesLineAsPath(true);
    return pen;
  }
}
