package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.Received;
import fecgen.model.internal.channel.RateFormula;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.stimulus.RareWord;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * All that the rest of fecgen needs to know about one kind of code. {@link Families} lists them.
 */
public interface Family<C extends Code> {
  /** As --code spells it. */
  String name();

  /** As people write it. */
  String title();

  /** The class of its codes. */
  Class<C> type();

  /** The CODE options that it takes besides --n, --k and --q. Others are refused by name. */
  List<String> options();

  /** The code, not yet interleaved, or a refusal that offers the nearest valid parameters. */
  C read(CodeOptions options);

  /** The words after --code that rebuild it, with no defaults. None may need shell quoting. */
  List<String> flags(C code);

  /** Its own rows for {@code info}. One whose key all codes have replaces the usual row. */
  List<Fact> facts(C code);

  /** The code in a plot's legend. Codes with the same label have the same error rates. */
  default String label(C code) {
    return code.toString();
  }

  /** What the symbols of a failed word are, unless the core passes failures through. */
  enum Failure {
    RECEIVED,
    ZEROS,
    /** The decoder corrects before it knows the outcome; see {@link #attempt}. */
    ATTEMPT
  }

  default Failure failure() {
    return Failure.RECEIVED;
  }

  /**
   * What the hardware emits for a word that fails or was cut short, unless it passes failures
   * through: n symbols if {@code whole}, else k.
   */
  default int[] attempt(C code, Received received, boolean whole, boolean cutShort) {
    return switch (failure()) {
      case RECEIVED -> whole ? received.symbols() : code.messageOf(received.symbols());
      case ZEROS -> new int[whole ? code.length() : code.dimension()];
      case ATTEMPT -> throw new IllegalStateException(name() + " must say what its attempt is");
    };
  }

  /** What the decoder's count counts: wrong symbols, unless it has a rule of its own. */
  default Reach reach(C code) {
    return new Reach((code.distance() - 1) / 2, 1);
  }

  /** For a decoder with a rule of its own, the line that {@code curve} draws: an upper bound. */
  default Optional<RateFormula> rateBound(C code) {
    return Optional.empty();
  }

  /** Whether zeros in front of a message are zeros in front of its codeword. */
  default boolean shortens(C code) {
    return false;
  }

  /** Roughly the model's field operations to encode and decode a word. */
  default long work(C code) {
    return (long) code.length() * code.distance();
  }

  /** Words that reach corners of the decoder which random errors rarely do. */
  default List<RareWord> rareWords(C code, Random random, boolean erasures) {
    return List.of();
  }
}
