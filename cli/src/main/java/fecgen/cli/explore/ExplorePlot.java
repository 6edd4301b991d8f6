package fecgen.cli.explore;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import fecgen.cli.plot.Charts;
import fecgen.cli.plot.DecadeAxis;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Area against throughput, with a line for each solver. */
final class ExplorePlot {
  private static final int WIDTH = 860;
  private static final int HEIGHT = 560;

  /** The share of an axis that is left free at an end, for labels. */
  private static final double MARGIN = 0.12;

  private static final double WIDEST_LINEAR_RATIO = 7;

  private final XYSeriesCollection series = new XYSeriesCollection();
  private final XYLineAndShapeRenderer style = new XYLineAndShapeRenderer();
  private final List<PointLabels.Label> labels = new ArrayList<>();
  private final JFreeChart chart;

  ExplorePlot(Findings findings, String codeTitle) {
    Goal goal = findings.goal();
    Map<String, List<Point>> bySolver =
        findings
            .fitting()
            .collect(groupingBy(point -> seriesName(point, goal), LinkedHashMap::new, toList()));
    bySolver.forEach(this::addLine);

    DoubleStream rates =
        Stream.concat(findings.fitting().map(Point::throughput), Stream.ofNullable(goal.mbps()))
            .mapToDouble(rate -> rate);
    ValueAxis across = axis("Throughput, in coded " + goal.throughputUnit(), rates);
    ValueAxis up =
        axis("Area, in " + goal.areaUnit(), findings.fitting().mapToDouble(ExplorePlot::height));
    Double wanted = goal.mbps();
    if (wanted != null) {
      addWantedRate(wanted, up);
    }
    findings.chosen().ifPresent(this::addRing);

    var plot = new XYPlot(series, across, up, style);
    Charts.drawGrid(plot);
    plot.addAnnotation(new PointLabels(labels));
    chart = Charts.of(codeTitle, subtitle(findings), plot);
  }

  String svg() throws IOException {
    return Charts.svg(chart, WIDTH, HEIGHT, "explore");
  }

  byte[] png() throws IOException {
    return Charts.png(chart, WIDTH, HEIGHT);
  }

  private static String seriesName(Point point, Goal goal) {
    return point.solver() == null ? "The " + goal.role() : "--solver " + point.solver();
  }

  private static String subtitle(Findings findings) {
    Goal goal = findings.goal();
    long tooLarge = findings.points().size() - findings.fitting().count();
    return "The %s on %s. %s%s"
        .formatted(
            goal.role(),
            goal.device().id(),
            goal.clockNote(),
            tooLarge == 0 ? "" : " %d did not fit.".formatted(tooLarge));
  }

  /** A logarithmic axis has no place for zero. */
  private static double height(Point point) {
    return Math.max(1, point.area());
  }

  /** Logarithmic, unless it spans so little that round numbers would mark it badly. */
  private static ValueAxis axis(String label, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    if (range.getCount() == 0) {
      return new DecadeAxis(label, 1, 1000);
    }
    double least = range.getMin();
    double most = range.getMax();
    if (most > WIDEST_LINEAR_RATIO * least) {
      double margin = Math.pow(most / least, MARGIN);
      return new DecadeAxis(label, least / margin, most * margin);
    }
    var axis = new NumberAxis(label);
    axis.setRange(0, most * (1 + MARGIN));
    axis.setLabelFont(Charts.font(13));
    axis.setTickLabelFont(Charts.font(11));
    axis.setTickUnit(
        new NumberTickUnit(
            roundStep(most),
            new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT))));
    return axis;
  }

  /** A step of 1, 2 or 5 times a power of ten, which gives four to ten marks. */
  private static double roundStep(double most) {
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    return decade * (most < 2 * decade ? 0.2 : most < 5 * decade ? 0.5 : 1);
  }

  private void addLine(String name, List<Point> points) {
    Color colour = Charts.COLOURS.get(series.getSeriesCount());
    var line = new XYSeries(name, false);
    for (Point point : points) {
      line.add(point.throughput(), height(point));
      labels.add(new PointLabels.Label(point.throughput(), height(point), labelOf(point), colour));
    }
    int index = add(line, colour);
    style.setSeriesStroke(index, new BasicStroke(1.6f));
    style.setSeriesShape(index, circle(4));
  }

  private static String labelOf(Point point) {
    String lanes = point.lanes() == 1 ? "1 lane" : point.lanes() + " lanes";
    if (point.maxCycles() == null) {
      return lanes;
    }
    String cycles = "%,d cycles".formatted(point.cyclesPerWord());
    return point.lanes() == 1 ? cycles : lanes + ", " + cycles;
  }

  private void addWantedRate(double mbps, ValueAxis up) {
    var line = new XYSeries(Goal.text(mbps) + " Mbit/s", false);
    line.add(mbps, up.getLowerBound());
    line.add(mbps, up.getUpperBound());
    int index = add(line, Color.DARK_GRAY);
    style.setSeriesStroke(index, Charts.dashes());
    style.setSeriesShapesVisible(index, false);
  }

  private void addRing(Point chosen) {
    var ring = new XYSeries("The smallest that carries it");
    ring.add(chosen.throughput(), height(chosen));
    int index = add(ring, Color.BLACK);
    style.setSeriesLinesVisible(index, false);
    style.setSeriesShapesFilled(index, false);
    style.setSeriesShape(index, circle(8));
  }

  private int add(XYSeries line, Color colour) {
    int index = series.getSeriesCount();
    series.addSeries(line);
    style.setSeriesPaint(index, colour);
    return index;
  }

  private static Ellipse2D circle(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }
}
