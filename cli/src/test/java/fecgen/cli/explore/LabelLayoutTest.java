package fecgen.cli.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabelLayoutTest {
  @Test
  void crowdedLabelsKeepClearOfEachOtherAndOfTheEdge() {
    var area = new Rectangle2D.Double(0, 0, 400, 300);
    List<Point2D> points =
        List.of(
            new Point2D.Double(200, 150),
            new Point2D.Double(203, 152),
            new Point2D.Double(225, 140),
            new Point2D.Double(395, 30));
    var line = new Line2D.Double(points.get(0), points.get(3));
    var layout = new LabelLayout(area, points, List.of(line));

    List<Rectangle2D> placed = new ArrayList<>();
    for (Point2D point : points) {
      Rectangle2D box = layout.place(point, 70, 14);
      assertThat(area.contains(box)).isTrue();
      assertThat(placed).noneMatch(box::intersects);
      assertThat(points).noneMatch(box::contains);
      assertThat(box.intersectsLine(line)).as("%s", box).isFalse();
      placed.add(box);
    }
  }
}
