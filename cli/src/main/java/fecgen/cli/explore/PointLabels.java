package fecgen.cli.explore;

import fecgen.cli.plot.Charts;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;

/** Draws the points' labels. Their places are found while drawing, when sizes are known. */
final class PointLabels extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1;

  record Label(double x, double y, String text, Color colour) {}

  private final transient List<Label> labels;

  PointLabels(List<Label> labels) {
    this.labels = labels;
  }

  @Override
  public void draw(
      Graphics2D canvas,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis across,
      ValueAxis up,
      int rendererIndex,
      PlotRenderingInfo info) {
    BiFunction<Double, Double, Point2D> onCanvas =
        (x, y) ->
            new Point2D.Double(
                across.valueToJava2D(x, area, plot.getDomainAxisEdge()),
                up.valueToJava2D(y, area, plot.getRangeAxisEdge()));
    List<Point2D> points =
        labels.stream().map(label -> onCanvas.apply(label.x(), label.y())).toList();
    var layout = new LabelLayout(area, points, linesOf(plot.getDataset(), onCanvas));
    canvas.setFont(Charts.font(12));
    FontMetrics font = canvas.getFontMetrics();
    for (int i = 0; i < labels.size(); i++) {
      Label label = labels.get(i);
      Rectangle2D box =
          layout.place(points.get(i), font.stringWidth(label.text()), font.getHeight());
      canvas.setPaint(label.colour());
      canvas.drawString(label.text(), (float) box.getX(), (float) box.getY() + font.getAscent());
    }
  }

  private static List<Line2D> linesOf(
      XYDataset data, BiFunction<Double, Double, Point2D> onCanvas) {
    List<Line2D> lines = new ArrayList<>();
    for (int series = 0; series < data.getSeriesCount(); series++) {
      for (int i = 1; i < data.getItemCount(series); i++) {
        lines.add(
            new Line2D.Double(
                onCanvas.apply(data.getXValue(series, i - 1), data.getYValue(series, i - 1)),
                onCanvas.apply(data.getXValue(series, i), data.getYValue(series, i))));
      }
    }
    return lines;
  }
}
