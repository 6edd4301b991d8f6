package fecgen.cli.curve;

import fecgen.cli.plot.Charts;
import fecgen.cli.plot.DecadeAxis;
import fecgen.model.internal.channel.ErrorRates;
import fecgen.model.internal.channel.Estimate;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Word error rates above those of symbols or bits, on logarithmic axes. */
public final class CurvePlot {
  public static final int MOST_CURVES = Charts.COLOURS.size();

  private static final int WIDTH = 860;
  private static final int HEIGHT = 860;
  private static final double LOWEST_RATE = 1e-15;

  private CurvePlot() {}

  public static String svg(List<Curve> curves, Sweep sweep) throws IOException {
    var panels = new CombinedDomainXYPlot(horizontalAxis(sweep));
    XYPlot parts =
        sweep.channel().flipsBits()
            ? panel(
                "Bit error rate after decoding",
                curves,
                CodingGain::bitRate,
                point -> Objects.requireNonNull(point.bit()))
            : panel(
                "Symbol error rate after decoding",
                curves,
                ErrorRates::symbol,
                Curve.Measured::symbol);
    if (sweep.inDecibels()) {
      addUncodedLine(parts, curves.get(0));
    }
    panels.add(panel("Word error rate", curves, ErrorRates::word, Curve.Measured::word));
    panels.add(parts);
    panels.setGap(20);
    panels.setFixedLegendItems(parts.getLegendItems());

    JFreeChart chart =
        Charts.of(
            "Error rates on " + sweep.channel().title,
            "Lines: closed form. Points: simulated, with 95% confidence intervals.",
            panels);
    return Charts.svg(chart, WIDTH, HEIGHT, "curve");
  }

  private static ValueAxis horizontalAxis(Sweep sweep) {
    if (!sweep.inDecibels()) {
      return new DecadeAxis(sweep.channel().axis, sweep.from(), sweep.to());
    }
    var axis = new NumberAxis(sweep.channel().axis);
    axis.setRange(sweep.from(), sweep.to());
    axis.setLabelFont(Charts.font(13));
    axis.setTickLabelFont(Charts.font(11));
    return axis;
  }

  /** It has the same points as {@code model}. */
  private static void addUncodedLine(XYPlot panel, Curve model) {
    var line = new XYSeries("Uncoded");
    model
        .closedForm()
        .forEach(point -> line.add(point.position(), Bpsk.UNCODED.bitErrorRate(point.position())));
    var style = new XYLineAndShapeRenderer(true, false);
    style.setDrawSeriesLineAsPath(true);
    style.setSeriesPaint(0, Color.DARK_GRAY);
    style.setSeriesStroke(0, Charts.dashes());
    panel.setDataset(2, new XYSeriesCollection(line));
    panel.setRenderer(2, style);
  }

  private static XYPlot panel(
      String label,
      List<Curve> curves,
      ToDoubleFunction<ErrorRates> exact,
      Function<Curve.Measured, Estimate> measured) {
    var lines = new XYSeriesCollection();
    var points = new YIntervalSeriesCollection();
    var lineStyle = new XYLineAndShapeRenderer(true, false);
    lineStyle.setDrawSeriesLineAsPath(true);
    var pointStyle = new XYErrorRenderer();
    pointStyle.setDrawXError(false);
    pointStyle.setCapLength(7);
    pointStyle.setDefaultSeriesVisibleInLegend(false);
    double lowest = 0.1;
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      var line = new XYSeries(curve.code());
      for (Curve.Exact point : curve.closedForm()) {
        double rate = Math.max(exact.applyAsDouble(point.rates()), Double.MIN_NORMAL);
        line.add(point.position(), rate);
        lowest = Math.min(lowest, rate);
      }
      lines.addSeries(line);
      points.addSeries(pointsOf(curve, measured));
      lineStyle.setSeriesPaint(i, Charts.COLOURS.get(i));
      lineStyle.setSeriesStroke(i, new BasicStroke(1.6f));
      pointStyle.setSeriesPaint(i, Charts.COLOURS.get(i));
      pointStyle.setSeriesShape(i, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    }
    var panel =
        new XYPlot(
            lines, null, new DecadeAxis(label, Math.max(lowest, LOWEST_RATE), 1.5), lineStyle);
    panel.setDataset(1, points);
    panel.setRenderer(1, pointStyle);
    Charts.drawGrid(panel);
    return panel;
  }

  private static YIntervalSeries pointsOf(
      Curve curve, Function<Curve.Measured, Estimate> measured) {
    var series = new YIntervalSeries(curve.code());
    for (Curve.Measured point : curve.simulated()) {
      Estimate rate = measured.apply(point);
      // A logarithmic axis has no place for zero.
      if (rate.value() > 0) {
        series.add(point.position(), rate.value(), rate.low(), rate.high());
      }
    }
    return series;
  }
}
