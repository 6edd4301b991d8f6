package fecgen.model.internal.spec;

import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.spec.option.NumberText;
import fecgen.model.internal.spec.option.Option;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Lists of evaluation points as text: {@code 3,5,9}, {@code 0..6}, or a mix of the two. */
final class PointsText {
  private PointsText() {}

  public static int[] parse(String text, Field field) {
    IntStream.Builder points = IntStream.builder();
    int count = 0;
    for (String item : text.split(",", -1)) {
      String[] ends = item.split("\\.\\.", 2);
      int first = NumberText.parse(Option.POINTS, ends[0]);
      int last = NumberText.parse(Option.POINTS, ends[ends.length - 1]);
      Symbols.requireElements(field, new int[] {first, last}, "point");
      int step = last < first ? -1 : 1;
      for (int point = first; point != last + step; point += step) {
        points.add(point);
        count++;
      }
      if (count > field.order()) {
        break; // A point has come twice by now, which the check below names.
      }
    }
    int[] all = points.build().toArray();
    Symbols.requireDistinctPoints(field, all);
    return all;
  }

  public static String format(int[] points) {
    StringJoiner text = new StringJoiner(",");
    int start = 0;
    while (start < points.length) {
      int end = Math.max(endOfRun(points, start, 1), endOfRun(points, start, -1));
      boolean isRange = end - start >= 2;
      text.add(points[start] + (isRange ? ".." + points[end] : ""));
      start = (isRange ? end : start) + 1;
    }
    return text.toString();
  }

  private static int endOfRun(int[] points, int start, int step) {
    int end = start;
    while (end + 1 < points.length && points[end + 1] == points[end] + step) {
      end++;
    }
    return end;
  }
}
