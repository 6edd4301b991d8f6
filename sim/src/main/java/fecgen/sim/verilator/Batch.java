package fecgen.sim.verilator;

import fecgen.hdlgen.Core;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** One run of a core from power-up. It depends on no other, so it can be repeated alone. */
public record Batch(List<Transfer> transfers, int trafficSeed, int powerUpSeed) {
  private static final int BATCH_HEADER_BYTES = 12 * Integer.BYTES;
  private static final int WORD_HEADER_BYTES = 9 * Integer.BYTES;
  private static final int MOST_WORDS = 128;
  private static final int FEWEST_WORDS = 8;
  private static final int MOST_SYMBOLS = 1 << 17;
  private static final int MOST_CYCLES = 1 << 24;

  /** How to run it: with or without the harness, and which cycles to put in a waveform. */
  public record Mode(boolean bare, int waveformFrom, int waveformUntil) {
    public static final Mode CHECKED = new Mode(false, 0, 0);
    public static final Mode BARE = new Mode(true, 0, 0);
  }

  /** How many of a core's words go in a batch. */
  public static int capacity(Core core) {
    int fitting =
        Math.min(MOST_SYMBOLS / core.code().length(), MOST_CYCLES / core.decoder().cyclesPerWord());
    return Math.max(FEWEST_WORDS, Math.min(MOST_WORDS, fitting));
  }

  /** The message that protocol.h describes. */
  public byte[] request(Top top, Mode mode) {
    int size = BATCH_HEADER_BYTES;
    for (Transfer transfer : transfers) {
      size += WORD_HEADER_BYTES + transfer.input().length;
    }
    ByteBuffer out = ByteBuffer.allocate(Integer.BYTES + size).order(ByteOrder.LITTLE_ENDIAN);
    int patience = 4 * top.transit() + 1000;
    int quietCycles = top.claimed().latency() + 16;
    out.putInt(size).putInt(transfers.size()).putInt(top.side().beatsOut());
    out.putInt(top.side().mostPackets()).putInt(top.side().keepsLineRate() ? 0 : top.transit());
    out.putInt(patience).putInt(quietCycles).putInt(trafficSeed).putInt(powerUpSeed);
    out.putInt(top.rtl().resetCycles());
    out.putInt(bit(mode.bare())).putInt(mode.waveformFrom()).putInt(mode.waveformUntil());
    int beatBytes = top.bus().inputBeatBytes();
    for (Transfer transfer : transfers) {
      Traffic traffic = transfer.traffic();
      out.putInt(transfer.input().length / beatBytes).putInt(bit(transfer.marksLast()));
      out.putInt(bit(transfer.waitsForIdle())).putInt(transfer.resetAfter());
      for (Traffic.Stalls stalls : List.of(traffic.source(), traffic.sink())) {
        out.putInt((int) Math.ceil(stalls.chance() * 65536)).putInt(stalls.longest());
      }
      out.putInt(bit(traffic.sinkWaitsForValid())).put(transfer.input());
    }
    return out.array();
  }

  private static int bit(boolean value) {
    return value ? 1 : 0;
  }
}
