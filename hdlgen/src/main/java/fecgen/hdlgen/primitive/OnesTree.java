package fecgen.hdlgen.primitive;

import static java.util.stream.Collectors.joining;

import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.List;

/** The adders that count the ones in in_bits, with a register after each level. */
public final class OnesTree {
  /** A register that holds {@code sum}, which is at most {@code most}. */
  public record Node(String name, int most, int width, String sum) {}

  /** The first level fills a look-up table; the others need carries, and so take fewer. */
  public static final int BITS_A_LUT = 4;

  private static final int COUNTS_A_NODE = 3;

  private final int bits;
  private final int countBits;
  private final List<List<Node>> levels = new ArrayList<>();

  public OnesTree(int bits) {
    this(bits, Syntax.bitsFor(bits), BITS_A_LUT);
  }

  /** The count is modulo 2^{@code countBits}, and a node of the first level takes so many bits. */
  public OnesTree(int bits, int countBits, int bitsANode) {
    this.bits = bits;
    this.countBits = countBits;
    List<Node> level =
        Syntax.upTo(bits).stream().map(i -> new Node("in_bits[" + i + "]", 1, 1, "")).toList();
    do {
      level = summed(level, levels.isEmpty() ? bitsANode : COUNTS_A_NODE);
      levels.add(level);
    } while (level.size() > 1);
  }

  private List<Node> summed(List<Node> below, int fanIn) {
    List<Node> level = new ArrayList<>();
    for (int from = 0; from < below.size(); from += fanIn) {
      List<Node> terms = below.subList(from, Math.min(below.size(), from + fanIn));
      int most = terms.stream().mapToInt(Node::most).sum();
      int width = below.size() <= fanIn ? countBits : Math.min(countBits, Syntax.bitsFor(most));
      String sum =
          terms.stream()
              .map(term -> Syntax.widen(term.name(), term.width(), width))
              .collect(joining(" + "));
      level.add(new Node("count_" + levels.size() + "_" + level.size(), most, width, sum));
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
