package fecgen.hdlgen;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.port.StatusBits;
import fecgen.model.Code;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.internal.spec.Attempt;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.Family;
import java.util.List;

/** Exactly what a decoder core emits for one word, even one that fails. */
@SuppressWarnings("ArrayRecordComponent") // Words are many, and their users never change them.
public record Expected(int[] symbols, boolean failed, int errors) {
  /** For a word that tlast ended early, {@code received} has the rest as unerased zeros. */
  public static Expected of(Code code, CoreOptions options, Received received, boolean earlyTlast) {
    boolean whole = options.emitsCodeword();
    if (!earlyTlast && code.decoder().decode(received) instanceof Decoding.Corrected good) {
      return new Expected(whole ? good.codeword() : good.message(), false, good.errors());
    }
    if (options.passesThrough() || Families.of(code).failure() == Family.Failure.RECEIVED) {
      return new Expected(whole ? received.symbols() : code.messageOf(received.symbols()), true, 0);
    }
    return new Expected(Attempt.of(code, masked(received), whole, earlyTlast), true, 0);
  }

  /** The word as a decoder's arithmetic reads it, with 0 for each erased symbol. */
  private static Received masked(Received word) {
    int[] symbols = word.symbols();
    boolean[] erased = new boolean[symbols.length];
    for (int i = 0; i < symbols.length; i++) {
      erased[i] = word.isErased(i);
      symbols[i] = erased[i] ? 0 : symbols[i];
    }
    return Received.of(symbols, erased);
  }

  /** The status on the packet's last beat; {@code more} says that another entry follows. */
  public int status(boolean more) {
    return StatusBits.of(failed, more, errors);
  }

  /** All of a word's packets, in order. Only a list decoder sends more than one. */
  public static List<Expected> packets(Core core, Received received, boolean earlyTlast) {
    if (core.list().isEmpty()) {
      return List.of(of(core.code(), core.options(), received, earlyTlast));
    }
    List<Decoding.Corrected> list =
        earlyTlast ? List.of() : core.list().get().model().decode(received);
    if (list.isEmpty()) {
      return List.of(new Expected(new int[core.decoder().symbolsOut()], true, 0));
    }
    boolean whole = core.options().emitsCodeword();
    return list.stream()
        .map(
            entry ->
                new Expected(whole ? entry.codeword() : entry.message(), false, entry.errors()))
        .toList();
  }
}
