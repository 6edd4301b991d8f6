package fecgen.cli.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis marked at round numbers; the library's own marks fall on 10^-2.25. */
public final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1;

  public DecadeAxis(String label, double low, double high) {
    super(label);
    setSmallestValue(Double.MIN_NORMAL);
    setRange(low, high);
    setLabelFont(Charts.font(13));
    setTickLabelFont(Charts.font(11));
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    double decades = Math.log10(getUpperBound() / getLowerBound());
    List<Integer> leads =
        decades > 4
            ? List.of(1)
            : decades > 1 ? List.of(1, 2, 5) : List.of(1, 2, 3, 4, 5, 6, 7, 8, 9);
    List<NumberTick> ticks = new ArrayList<>();
    int highest = (int) Math.ceil(Math.log10(getUpperBound()));
    for (int exponent = highest; Math.pow(10, exponent + 1) >= getLowerBound(); exponent--) {
      for (int lead : leads) {
        BigDecimal value = BigDecimal.valueOf(lead, -exponent);
        if (getRange().contains(value.doubleValue())) {
          String plain = exponent > 0 ? "%,.0f".formatted(value) : value.toPlainString();
          String text = exponent >= -3 ? plain : lead + "e" + exponent;
          ticks.add(new NumberTick(value, text, anchor, anchor, 0));
        }
      }
    }
    if (ticks.size() < 2) {
      for (double end : List.of(getLowerBound(), getUpperBound())) {
        ticks.add(new NumberTick(end, "%.3g".formatted(end), anchor, anchor, 0));
      }
    }
    return ticks;
  }
}
