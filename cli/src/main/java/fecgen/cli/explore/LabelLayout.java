package fecgen.cli.explore;

import static java.util.Comparator.comparingLong;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Puts each label beside its point, clear of the points, the lines and the labels before it. */
final class LabelLayout {
  /** In order of preference: above, below, to the sides, then the corners. */
  private static final int[][] DIRECTIONS = {
    {0, -1}, {0, 1}, {-1, 0}, {1, 0}, {-1, -1}, {1, 1}, {1, -1}, {-1, 1}
  };

  private static final double POINT_RADIUS = 8;
  private static final List<Double> GAPS = List.of(10.0, 18.0, 28.0);
  private static final double PADDING = 2;

  /** A label that a line crosses can still be read, and one that is covered cannot. */
  private static final int LINES_A_COLLISION = 10;

  private final Rectangle2D area;
  private final List<Line2D> lines;
  private final List<Rectangle2D> taken = new ArrayList<>();

  LabelLayout(Rectangle2D area, List<Point2D> points, List<Line2D> lines) {
    this.area = area;
    this.lines = lines;
    for (Point2D point : points) {
      taken.add(grown(new Rectangle2D.Double(point.getX(), point.getY(), 0, 0), POINT_RADIUS));
    }
  }

  Rectangle2D place(Point2D point, double width, double height) {
    List<Rectangle2D> places = new ArrayList<>();
    for (double gap : GAPS) {
      for (int[] direction : DIRECTIONS) {
        double x = point.getX() + direction[0] * (gap + width / 2) - width / 2;
        double y = point.getY() + direction[1] * (gap + height / 2) - height / 2;
        places.add(new Rectangle2D.Double(x, y, width, height));
      }
    }
    Rectangle2D best = places.stream().min(comparingLong(this::cost)).orElseThrow();
    taken.add(grown(best, PADDING));
    return best;
  }

  private long cost(Rectangle2D place) {
    Rectangle2D box = grown(place, PADDING);
    long collisions = taken.stream().filter(box::intersects).count() + (area.contains(box) ? 0 : 1);
    return LINES_A_COLLISION * collisions + lines.stream().filter(box::intersectsLine).count();
  }

  private static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }
}
