package fecgen.sim.verilator;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a core did with a batch.
 *
 * @param broken the stream rule whose breach ended the run, if any
 * @param due the word that was due out when the run ended
 */
public record Trace(
    List<Output> outputs, @Nullable Rule broken, int due, int cycles, int microseconds) {
  /** In the order of protocol.h, after "no fault". */
  private static final List<Rule> FAULTS =
      List.of(Rule.HANG, Rule.HOLD, Rule.RESET, Rule.COMBINATIONAL_PATH, Rule.STRAY_OUTPUT);

  /** The beats that came out for one word, and the cycles when it went in and came out. */
  @SuppressWarnings("ArrayRecordComponent")
  public // Copying would cost speed, and nothing compares these.
  record Output(byte[] beats, int firstIn, int firstOut, int lastOut) {}

  static Trace parse(byte[] reply, int words, Top top) {
    ByteBuffer in = ByteBuffer.wrap(reply).order(ByteOrder.LITTLE_ENDIAN);
    int fault = in.getInt();
    int due = Math.min(in.getInt(), words - 1);
    int cycles = in.getInt();
    int microseconds = in.getInt();
    int beatBytes = top.bus().outputBeatBytes();
    List<Output> outputs = new ArrayList<>(words);
    for (int word = 0; word < words; word++) {
      byte[] beats = new byte[in.getInt() * beatBytes];
      outputs.add(new Output(beats, in.getInt(), in.getInt(), in.getInt()));
      in.get(in.position(), beats)
          .position(in.position() + top.side().mostPackets() * top.side().beatsOut() * beatBytes);
    }
    return new Trace(outputs, fault == 0 ? null : FAULTS.get(fault - 1), due, cycles, microseconds);
  }
}
