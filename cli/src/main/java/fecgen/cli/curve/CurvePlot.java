package fecgen.cli.curve;

import fecgen.model.internal.channel.ErrorRates;
import fecgen.model.internal.channel.Estimate;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.w3c.dom.Element;

/** Word error rates above those of symbols or bits, on logarithmic axes. */
public final class CurvePlot {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x999999
  };

  public static final int MOST_CURVES = COLOURS.length;

  private static final int WIDTH = 860;
  private static final int HEIGHT = 860;
  private static final double LOWEST_RATE = 1e-15;
  private static final Color GRID = new Color(0xdddddd);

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

    var chart = new JFreeChart("Error rates on " + sweep.channel().title, font(17), panels, true);
    chart.addSubtitle(
        new TextTitle(
            "Lines: closed form. Points: simulated, with 95% confidence intervals.", font(12)));
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 10, 10, 24));
    chart.getLegend().setFrame(BlockBorder.NONE);
    chart.getLegend().setItemFont(font(13));
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
    return render(chart);
  }

  private static ValueAxis horizontalAxis(Sweep sweep) {
    if (!sweep.inDecibels()) {
      return new DecadeAxis(sweep.channel().axis, sweep.from(), sweep.to());
    }
    var axis = new NumberAxis(sweep.channel().axis);
    axis.setRange(sweep.from(), sweep.to());
    axis.setLabelFont(font(13));
    axis.setTickLabelFont(font(11));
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
    style.setSeriesStroke(
        0,
        new BasicStroke(
            1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
    panel.setDataset(2, new XYSeriesCollection(line));
    panel.setRenderer(2, style);
  }

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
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
      lineStyle.setSeriesPaint(i, new Color(COLOURS[i]));
      lineStyle.setSeriesStroke(i, new BasicStroke(1.6f));
      pointStyle.setSeriesPaint(i, new Color(COLOURS[i]));
      pointStyle.setSeriesShape(i, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    }
    var panel =
        new XYPlot(
            lines, null, new DecadeAxis(label, Math.max(lowest, LOWEST_RATE), 1.5), lineStyle);
    panel.setDataset(1, points);
    panel.setRenderer(1, pointStyle);
    panel.setDomainGridlinePaint(GRID);
    panel.setRangeGridlinePaint(GRID);
    panel.setDomainGridlineStroke(new BasicStroke(1));
    panel.setRangeGridlineStroke(new BasicStroke(1));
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

  private static String render(JFreeChart chart) throws IOException {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("every Java platform has a plain XML builder", e);
    }
    context.setComment("Generated by fecgen curve");
    context.setPrecision(2);
    var canvas = new SVGGraphics2D(context, false);
    canvas.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
    chart.draw(canvas, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
    Element root = canvas.getRoot();
    root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
    var svg = new StringWriter();
    canvas.stream(root, svg, false, true);
    return svg.toString();
  }
}
