package fecgen.hdlgen.field;

import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.List;

/** Splits a long sum into levels of registered adders. */
public final class SumTree {
  /** One registered sum. */
  public record Node(String name, List<Term> terms) {}

  private SumTree() {}

  /** The fewest levels that keep each one short: two LUTs of XOR, or one modular adder. */
  public static int depth(Field field, int terms) {
    int fanIn = field.characteristic() == 2 ? 16 : 2;
    int depth = 1;
    for (int reach = fanIn; reach < terms; reach *= fanIn) {
      depth++;
    }
    return depth;
  }

  /**
   * The nodes of a sum that takes exactly {@code depth} cycles; the last is called {@code name}.
   */
  public static List<Node> of(String name, List<Term> terms, int depth) {
    List<Node> nodes = new ArrayList<>();
    List<Term> level = terms;
    for (int left = depth; left > 1; left--) {
      // A LUT adds four terms for the price of two.
      int fanIn = fanIn(level.size(), left);
      fanIn = fanIn == 3 ? 4 : fanIn;
      List<Term> sums = new ArrayList<>();
      for (int from = 0; from < level.size(); from += fanIn) {
        String part = name + "_part_" + nodes.size();
        nodes.add(new Node(part, level.subList(from, Math.min(level.size(), from + fanIn))));
        sums.add(Term.of(part));
      }
      level = sums;
    }
    nodes.add(new Node(name, level));
    return nodes;
  }

  private static int fanIn(int terms, int levels) {
    int fanIn = 2;
    while (Math.pow(fanIn, levels) < terms) {
      fanIn++;
    }
    return fanIn;
  }
}
