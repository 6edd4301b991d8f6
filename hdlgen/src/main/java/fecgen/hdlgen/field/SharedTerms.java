package fecgen.hdlgen.field;

import fecgen.hdlgen.field.LinearMap.Entry;
import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the XORs of a few input bits that many outputs of a binary matrix have in common. They get
 * a level of registers of their own, or synthesis would undo most of the sharing.
 */
final class SharedTerms {
  private static final int LUT_INPUTS = 4;

  /** Terms are sought among this many neighbouring inputs, which bounds the time. */
  private static final int WINDOW = 180;

  private static final long MOST_WORK = 200_000_000;

  /** On average. With fewer, terms shared between output symbols save more. */
  private static final double FEWEST_WITH_EQUAL_FACTORS = 2;

  private static final int LEAST_GAIN = 3;

  /** Three levels of LUTs. */
  private static final int MOST_IN_A_SUM = 64;

  private record Group(List<Integer> inputs, BitSet users) {
    /** In LUT inputs. */
    int saving() {
      return users.cardinality() * (inputs.size() - 1) - LUT_INPUTS;
    }
  }

  private final LinearMap bits;

  /** For each input, the outputs that have yet to get it. */
  private final List<BitSet> columns = new ArrayList<>();

  private final List<Group> groups = new ArrayList<>();

  private SharedTerms(LinearMap bits) {
    this.bits = bits;
    Syntax.upTo(bits.inputs()).forEach(input -> columns.add(new BitSet()));
    for (int output = 0; output < bits.rows().size(); output++) {
      for (Entry entry : bits.rows().get(output)) {
        columns.get(entry.input()).set(output);
      }
    }
  }

  /** Levels over GF(2) that do what the map does, if they save more cells than their registers. */
  static Optional<List<LinearMap>> levels(LinearMap map) {
    long outputs = map.outputBits();
    if (map.field().characteristic() != 2 || outputs * outputs * map.inputBits() > MOST_WORK) {
      return Optional.empty();
    }
    var terms = new SharedTerms(map.overBits());
    for (int low = 0; low < outputs; low += map.symbolBits()) {
      terms.groupEqualFactors(low, low + map.symbolBits());
    }
    return terms.find();
  }

  /**
   * With small powers of x as the factors, many input bits add the same element to an output
   * symbol. Summing those first is as good as reducing modulo the field polynomial only once.
   */
  private void groupEqualFactors(int low, int high) {
    Map<BitSet, List<Integer>> byElement = new LinkedHashMap<>();
    int inputs = 0;
    for (int input = 0; input < columns.size(); input++) {
      BitSet element = columns.get(input).get(low, high);
      if (element.cardinality() > 1) {
        byElement.computeIfAbsent(element, unused -> new ArrayList<>()).add(input);
        inputs++;
      }
    }
    if (inputs >= FEWEST_WITH_EQUAL_FACTORS * byElement.size()) {
      byElement.forEach(
          (element, equal) -> {
            BitSet users = new BitSet();
            element.stream().forEach(bit -> users.set(low + bit));
            if (equal.size() > 1 && equal.size() <= MOST_IN_A_SUM) {
              take(new Group(equal, users));
            }
          });
    }
  }

  private void take(Group group) {
    groups.add(group);
    group.inputs().forEach(input -> columns.get(input).andNot(group.users()));
  }

  private Optional<List<LinearMap>> find() {
    for (int from = 0; from < columns.size(); from += WINDOW) {
      List<Integer> window = Syntax.between(from, Math.min(from + WINDOW, columns.size()));
      for (Group group = best(window); group.saving() > 0; group = best(window)) {
        take(group);
      }
    }
    int saved = groups.stream().mapToInt(Group::saving).sum() / (LUT_INPUTS - 1);
    int shared = groups.size();
    for (int input = 0; input < columns.size(); input++) {
      if (!columns.get(input).isEmpty()) {
        groups.add(new Group(List.of(input), columns.get(input)));
      }
    }
    // An input that is also used alone costs a register, and synthesis finds some sharing itself.
    return saved > LEAST_GAIN * (groups.size() - shared)
        ? Optional.of(asLevels())
        : Optional.empty();
  }

  /** The pair that most outputs share, grown for as long as that saves more. */
  private Group best(List<Integer> window) {
    long[][] words = window.stream().map(i -> columns.get(i).toLongArray()).toArray(long[][]::new);
    int first = 0;
    int most = -1;
    for (int a = 0; a < words.length; a++) {
      for (int b = 0; b < a; b++) {
        int common = common(words[a], words[b]);
        first = common > most ? a : first;
        most = Math.max(most, common);
      }
    }
    Group group = new Group(List.of(window.get(first)), columns.get(window.get(first)));
    Group best = group;
    while (group.inputs().size() < Math.min(LUT_INPUTS, window.size())) {
      group = grown(group, window, words);
      best = group.saving() > best.saving() ? group : best;
    }
    return best;
  }

  private Group grown(Group group, List<Integer> window, long[][] words) {
    long[] users = group.users().toLongArray();
    int chosen = 0;
    int most = -1;
    for (int i = 0; i < words.length; i++) {
      int common = group.inputs().contains(window.get(i)) ? -1 : common(users, words[i]);
      chosen = common > most ? window.get(i) : chosen;
      most = Math.max(most, common);
    }
    List<Integer> inputs = new ArrayList<>(group.inputs());
    inputs.add(chosen);
    BitSet fewer = (BitSet) group.users().clone();
    fewer.and(columns.get(chosen));
    return new Group(inputs.stream().sorted().toList(), fewer);
  }

  private static int common(long[] a, long[] b) {
    int count = 0;
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      count += Long.bitCount(a[i] & b[i]);
    }
    return count;
  }

  private List<LinearMap> asLevels() {
    List<List<Entry>> terms =
        groups.stream().map(it -> it.inputs().stream().map(i -> new Entry(i, 1)).toList()).toList();
    LinearMap sums =
        LinearMap.of(
            bits.field(),
            bits.rows().size(),
            groups.size(),
            (output, term) -> groups.get(term).users().get(output) ? 1 : 0);
    int longest = sums.rows().stream().mapToInt(List::size).max().orElse(0);
    List<LinearMap> levels = new ArrayList<>();
    levels.add(new LinearMap(bits.field(), bits.inputs(), terms));
    levels.addAll(sums.inLevels(longest > MOST_IN_A_SUM ? 2 : 1));
    return levels;
  }
}
