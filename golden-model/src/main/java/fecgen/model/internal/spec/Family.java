package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.Received;
import fecgen.model.internal.channel.RateFormula;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Settings;
import java.util.List;
import java.util.Optional;

/**
 * All that the rest of fecgen needs to know about one kind of code. {@link Families} lists them.
 */
public abstract class Family<C extends Code> {
  private final String name;
  private final String title;
  private final Class<C> type;
  private final Failure failure;
  private final List<Option> options;

  /** It takes these {@code options} besides n, k and q. Others are refused by name. */
  Family(String name, String title, Class<C> type, Failure failure, Option... options) {
    this.name = name;
    this.title = title;
    this.type = type;
    this.failure = failure;
    this.options = List.of(options);
  }

  /** As the command line spells it. */
  public final String name() {
    return name;
  }

  /** As people write it. */
  public final String title() {
    return title;
  }

  boolean owns(Code code) {
    return type.isInstance(code);
  }

  final boolean takes(Option option) {
    return options.contains(option);
  }

  /** The code, not yet interleaved, or a refusal that offers the nearest valid parameters. */
  abstract C read(CodeOptions options);

  /** The options that rebuild it, with no defaults. None may need shell quoting. */
  Settings flags(C code) {
    return CodeFlags.size(code).and(CodeFlags.field(code.field()));
  }

  /** The options of one of its codes, for a refusal to show. */
  final Settings example(int n, int k, int q) {
    return Option.CODE.set(name).and(Option.N, n).and(Option.K, k).and(Option.Q, q);
  }

  /** Adds its own rows for {@code info}. One whose key all codes have replaces the usual row. */
  abstract void describe(C code, Facts facts);

  /** The code in a plot's legend. Codes with the same label have the same error rates. */
  public String label(C code) {
    return code.toString();
  }

  /** What the symbols of a failed word are, unless the core passes failures through. */
  public enum Failure {
    RECEIVED,
    /** The hardware knows the outcome before it sends a word, and blanks a failed one. */
    ZEROS,
    /** The decoder corrects before it knows the outcome; see {@link #attempt}. */
    ATTEMPT
  }

  public final Failure failure() {
    return failure;
  }

  /**
   * What the hardware emits for a word that fails or ends with an early tlast, unless it passes
   * failures through: n symbols if {@code whole}, else k.
   */
  int[] attempt(C code, Received received, boolean whole, boolean earlyTlast) {
    return switch (failure()) {
      case RECEIVED -> whole ? received.symbols() : code.messageOf(received.symbols());
      case ZEROS -> new int[whole ? code.length() : code.dimension()];
      case ATTEMPT -> throw new IllegalStateException(name() + " must say what its attempt is");
    };
  }

  /** What the decoder's count counts: wrong symbols, unless it has a rule of its own. */
  public Reach reach(C code) {
    return new Reach((code.distance() - 1) / 2, 1);
  }

  /** For a decoder with a rule of its own, the line that {@code curve} draws: an upper bound. */
  public Optional<RateFormula> rateBound(C code) {
    return Optional.empty();
  }

  /** Whether zeros in front of a message are zeros in front of its codeword. */
  public boolean shortens(C code) {
    return false;
  }

  /** Roughly the model's field operations to encode and decode a word. */
  public long work(C code) {
    return (long) code.length() * code.distance();
  }
}
