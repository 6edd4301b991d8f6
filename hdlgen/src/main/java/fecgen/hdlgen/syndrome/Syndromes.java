package fecgen.hdlgen.syndrome;

import fecgen.hdlgen.field.LinearMap;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import java.util.List;

/** Connects the blocks that work out a word's syndromes. */
public final class Syndromes {
  /** So few bits fit the adders of the syndromes themselves, with no register between. */
  private static final int MOST_UNREGISTERED_BITS = 8;

  /** {@code map} takes a beat to its terms, and {@code levels} do the same with registers. */
  public record Terms(WordShape word, boolean isExtended, LinearMap map, List<LinearMap> levels) {}

  public record Sums(List<Integer> steps, boolean sharesTerm, boolean onlyOdd) {}

  private final Pipeline pipeline;
  private final KeyEquation equation;
  private final Field field;
  private final WordShape word;
  private final List<Integer> roots;

  Syndromes(Pipeline pipeline, KeyEquation equation) {
    this.pipeline = pipeline;
    this.equation = equation;
    field = equation.field();
    word = equation.word();
    roots =
        Syntax.upTo(equation.syndromes()).stream()
            .filter(j -> !equation.isBinary() || j % 2 == 0)
            .map(equation::root)
            .toList();
  }

  /**
   * The syndromes side by side, for the one cycle after the last beat. Each lane of {@code symbols}
   * is an element of the field, or else one bit.
   */
  Signal of(Framing framing, Signal symbols) {
    boolean areBits = symbols.width() < pipeline.beatBits();
    boolean sharesTerm = word.lanes() == 1 && !equation.isExtended() && !areBits;
    Signal terms = sharesTerm ? symbols : terms(framing, symbols, areBits);
    List<Integer> steps = roots.stream().map(root -> field.power(root, word.lanes())).toList();
    var values = new Sums(steps, sharesTerm, equation.isBinary());
    Block sums =
        pipeline
            .add("syndromes", "syndrome/syndromes", "Work out the syndromes.", values)
            .unproved();
    return framing
        .announceTo(sums, terms.time())
        .in("last", framing.last())
        .in("terms", terms)
        .out("syndromes", pipeline.elementBits(roots.size()), word.beats());
  }

  private Signal terms(Framing framing, Signal symbols, boolean areBits) {
    int inputs = word.lanes() + (equation.isExtended() ? 1 : 0);
    int m = field.degree();
    Field alphabet = areBits ? Field.ofOrder(2) : field;
    LinearMap map =
        areBits
            ? LinearMap.of(
                alphabet, roots.size() * m, inputs, (i, lane) -> factor(i / m, lane) >> i % m & 1)
            : LinearMap.of(field, roots.size(), inputs, this::factor);
    List<LinearMap> levels =
        areBits && inputs <= MOST_UNREGISTERED_BITS
            ? List.of()
            : map.inSharedLevels(LinearMap.depth(alphabet, inputs));
    var values = new Terms(word, equation.isExtended(), map, levels);
    boolean masks = word.spareLanes() > 0 || equation.isExtended();
    return pipeline
        .over(alphabet, word.lanes())
        .add("syndrome_terms", "syndrome/terms", "Weigh each lane for each syndrome.", values)
        .unproved()
        .at(symbols.time())
        .in("last", masks ? framing.last() : null)
        .in("data", symbols)
        .out("terms", pipeline.elementBits(roots.size()), levels.size());
  }

  /** The input after the last lane is an extended code's last symbol. */
  private int factor(int syndrome, int input) {
    int root = roots.get(syndrome);
    if (input < word.lanes()) {
      return field.power(root, equation.middleLane() - input);
    }
    return syndrome == 0
        ? field.negate(field.power(root, equation.middleLane() + 2 - word.lanesInLastBeat()))
        : 0;
  }
}
