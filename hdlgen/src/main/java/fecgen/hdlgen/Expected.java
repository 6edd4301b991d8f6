package fecgen.hdlgen;

import fecgen.model.Code;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.internal.spec.Attempt;
import java.util.List;

/** Exactly what a decoder core emits for one word, even one that fails. */
@SuppressWarnings("ArrayRecordComponent") // Words are many, and their users never change them.
public record Expected(int[] symbols, boolean failed, int errors) {
  /** For a word that an early tlast cut short, {@code received} has the rest as unerased zeros. */
  public static Expected of(Code code, CoreOptions options, Received received, boolean cutShort) {
    boolean whole = options.output() == CoreOptions.Output.CODEWORD;
    if (!cutShort && code.decoder().decode(received) instanceof Decoding.Corrected good) {
      return new Expected(whole ? good.codeword() : good.message(), false, good.errors());
    }
    if (options.onFailure() == CoreOptions.OnFailure.PASSTHROUGH) {
      return new Expected(whole ? received.symbols() : code.messageOf(received.symbols()), true, 0);
    }
    return new Expected(Attempt.of(code, received, whole, cutShort), true, 0);
  }

  /** m_axis_tuser on the packet's last beat; {@code more} says that another entry follows. */
  public int status(boolean more) {
    return errors << 2 | (more ? 2 : 0) | (failed ? 1 : 0);
  }

  /** All of a word's packets, in order. Only a list decoder sends more than one. */
  public static List<Expected> packets(Core core, Received received, boolean cutShort) {
    if (core.list().isEmpty()) {
      return List.of(of(core.code(), core.options(), received, cutShort));
    }
    List<Decoding.Corrected> list =
        cutShort ? List.of() : core.list().get().model().decode(received);
    if (list.isEmpty()) {
      return List.of(new Expected(new int[core.decoder().symbolsOut()], true, 0));
    }
    boolean whole = core.options().output() == CoreOptions.Output.CODEWORD;
    return list.stream()
        .map(
            entry ->
                new Expected(whole ? entry.codeword() : entry.message(), false, entry.errors()))
        .toList();
  }
}
