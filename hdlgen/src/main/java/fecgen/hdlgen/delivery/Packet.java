package fecgen.hdlgen.delivery;

import fecgen.hdlgen.Expected;
import fecgen.hdlgen.port.Side;
import fecgen.model.Received;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** A word as it crosses a port. Beats are made on demand, since a word can have a million. */
final class Packet {
  private final Side side;
  private final Received word;
  private final int[] symbols;
  private final int beats;

  /** One for each packet: a list decoder sends several for a word, all of one length. */
  private final int[] statuses;

  private final boolean tlast;

  /** What fills the lanes past the word's end. */
  private final int spare;

  private Packet(Side side, Received word, int beats, int[] statuses, boolean tlast, int spare) {
    this.side = side;
    this.word = word;
    this.symbols = word.symbols();
    this.beats = beats;
    this.statuses = statuses;
    this.tlast = tlast;
    this.spare = spare;
  }

  /** The first {@code beats} of a word. Spare lanes are all ones, which the core must ignore. */
  static Packet input(Side side, Received word, int beats, boolean tlast) {
    return new Packet(side, word, beats, new int[1], tlast, (1 << side.symbolBits()) - 1);
  }

  static Packet output(Side side, Expected result) {
    return output(side, List.of(result));
  }

  /** Several entries need a single lane. */
  static Packet output(Side side, List<Expected> entries) {
    int[] symbols =
        entries.stream().flatMapToInt(entry -> Arrays.stream(entry.symbols())).toArray();
    int[] statuses = new int[entries.size()];
    Arrays.setAll(statuses, i -> entries.get(i).status(i + 1 < entries.size()));
    return new Packet(
        side, Received.of(symbols), entries.size() * side.beatsOut(), statuses, true, 0);
  }

  int beats() {
    return beats;
  }

  /** {@code number} is the word's, in its run. */
  Beat beat(int index, int number) {
    boolean ends = index == beats - 1;
    int entryBeats = beats / statuses.length;
    boolean endsEntry = (index + 1) % entryBeats == 0;
    BigInteger tdata = BigInteger.ZERO;
    BigInteger tuser = BigInteger.valueOf(endsEntry ? statuses[index / entryBeats] : 0);
    for (int lane = 0; lane < side.lanes(); lane++) {
      int position = index * side.lanes() + lane;
      boolean inWord = position < symbols.length;
      int symbol = inWord ? symbols[position] : spare;
      if (symbol != 0) {
        tdata = tdata.or(BigInteger.valueOf(symbol).shiftLeft(lane * side.symbolBits()));
      }
      tuser = inWord && word.isErased(position) ? tuser.setBit(lane) : tuser;
    }
    return new Beat(tdata, tuser, number, endsEntry && tlast, ends);
  }
}
