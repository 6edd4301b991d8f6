package fecgen.hdlgen.concatenated;

import static java.util.stream.Collectors.joining;

import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.List;

/** The adders that count the ones in in_bits, with a register after each level. */
public final class OnesTree {
  /** A register that holds {@code sum}, which is at most {@code most}. */
  public record Node(String name, int most, String sum) {
    public int width() {
      return Syntax.bitsFor(most);
    }
  }

  /** The first level fills a look-up table; the others need carries, and so take fewer. */
  private static final int BITS_A_NODE = 4;

  private static final int COUNTS_A_NODE = 3;

  private final int bits;
  private final List<List<Node>> levels = new ArrayList<>();

  OnesTree(int bits) {
    this.bits = bits;
    List<Node> level =
        Syntax.upTo(bits).stream().map(i -> new Node("in_bits[" + i + "]", 1, "")).toList();
    do {
      level = summed(level, levels.isEmpty() ? BITS_A_NODE : COUNTS_A_NODE);
      levels.add(level);
    } while (level.size() > 1);
  }

  private List<Node> summed(List<Node> below, int fanIn) {
    List<Node> level = new ArrayList<>();
    for (int from = 0; from < below.size(); from += fanIn) {
      List<Node> terms = below.subList(from, Math.min(below.size(), from + fanIn));
      int most = terms.stream().mapToInt(Node::most).sum();
      String sum =
          terms.stream()
              .map(term -> Syntax.widen(term.name(), term.width(), Syntax.bitsFor(most)))
              .collect(joining(" + "));
      level.add(new Node("count_" + levels.size() + "_" + level.size(), most, sum));
    }
    return level;
  }

  public int bits() {
    return bits;
  }

  public List<List<Node>> levels() {
    return levels;
  }

  public Node root() {
    return levels.get(latency() - 1).get(0);
  }

  public int latency() {
    return levels.size();
  }
}
