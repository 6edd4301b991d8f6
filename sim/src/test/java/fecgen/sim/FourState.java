package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.port.Side;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.Family;
import fecgen.sim.stimulus.Feature;
import fecgen.sim.stimulus.Sequence;
import fecgen.sim.stimulus.Share;
import fecgen.sim.stimulus.Stimulus;
import fecgen.sim.verilator.Rtl;
import fecgen.sim.verilator.Top;
import fecgen.sim.verilator.Traffic;
import fecgen.sim.verilator.Transfer;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs one batch of cosim's stimulus through a core of any family in Icarus, where state starts as
 * X. So are idle inputs, padding, spare lanes, erased symbols, all inputs during a reset, and a
 * RAM's read of an address that is being written. No output may be X or Z after a reset, and every
 * beat must be the model's.
 */
final class FourState {
  private static final int WORDS = 32;
  private static final int FEWEST_WORDS = 8;
  private static final int MOST_CYCLES = 8000;

  private final Top top;
  private final Side side;
  private final Sequence sequence;
  private final Path folder;

  private FourState(Top top, long seed, Path folder) {
    this.top = top;
    this.folder = folder;
    side = top.side();
    int words = Math.max(FEWEST_WORDS, Math.min(WORDS, MOST_CYCLES / side.cyclesPerWord()));
    sequence = Stimulus.sequence(top, seed, new Share(1, 1, words, List.of()));
  }

  /**
   * Checks both tops in an empty folder, and returns the classes of stimulus that the decoder met.
   */
  static Set<Feature> check(Core core, long seed, Path folder) throws IOException {
    Cores.write(core, folder);
    checkFolder(core, Role.ENCODER, seed, folder);
    return checkFolder(core, Role.DECODER, seed, folder);
  }

  /** Checks one top of a folder that has been written, and perhaps edited. */
  static Set<Feature> checkFolder(Core core, Role role, long seed, Path folder) throws IOException {
    FourState run = new FourState(new Top(core, role, Rtl.read(folder, core)), seed, folder);
    run.compare(run.simulate());
    Set<Feature> met = EnumSet.noneOf(Feature.class);
    run.sequence.items().forEach(item -> met.addAll(item.features()));
    return met;
  }

  private List<String> simulate() throws IOException {
    try (InputStream bench = FourState.class.getResourceAsStream("four_state.v")) {
      Files.write(folder.resolve("four_state.v"), bench.readAllBytes());
    }
    int beats = writeWords();
    Subprocess.of(Tool.IVERILOG)
        .directory(folder)
        .arguments(
            "-g2012",
            "-DFECGEN_ASSERT",
            "-s",
            "four_state",
            "-o",
            "bench.vvp",
            "-DTOP=" + side.top())
        .arguments(top.hasErasures() ? List.of("-DERASURES") : List.of())
        .arguments(top.role() == Role.DECODER ? List.of("-DSTATUS") : List.of())
        .arguments("-Pfour_state.WORDS=" + sequence.items().size(), "-Pfour_state.BEATS=" + beats)
        .arguments("-Pfour_state.DATA_BITS=" + side.busBits(), "-Pfour_state.LANES=" + side.lanes())
        .arguments("-Pfour_state.PATIENCE=" + (4 * top.transit() + 1000), "four_state.v")
        .arguments(top.rtl().files().keySet().stream().map(name -> "rtl/" + name).toList())
        .output();
    return Subprocess.of(Tool.IVERILOG.require().resolveSibling("vvp"))
        .directory(folder)
        .arguments("-n", "bench.vvp")
        .timeout(Duration.ofMinutes(20))
        .output()
        .lines()
        .toList();
  }

  /** A line for each word and one to close them, then a line for each beat. Returns the beats. */
  private int writeWords() throws IOException {
    StringBuilder plans = new StringBuilder();
    StringBuilder beats = new StringBuilder();
    int count = 0;
    for (int index = 0; index < sequence.items().size(); index++) {
      Transfer word = sequence.batch().transfers().get(index);
      boolean echoes = passesThrough() && sequence.items().get(index).packets().get(0).failed();
      plans.append("%d %d %d".formatted(count, word.waitsForIdle() ? 1 : 0, word.resetAfter()));
      for (Traffic.Stalls stalls : List.of(word.traffic().source(), word.traffic().sink())) {
        plans.append(
            " %d %d".formatted((int) Math.ceil(stalls.chance() * 65536), stalls.longest()));
      }
      plans.append('\n');
      int length = word.input().length / top.bus().inputBeatBytes();
      for (int beat = 0; beat < length; beat++) {
        beats.append(word.marksLast() && beat == length - 1 ? '1' : '0');
        beats.append(bitsOf(word.input(), beat, echoes)).append('\n');
      }
      count += length;
    }
    Files.writeString(
        folder.resolve("words.txt"), plans + "%d 0 0 0 1 0 1\n".formatted(count) + beats);
    return count;
  }

  /** A beat's tuser and tdata, with x for each bit that carries nothing. */
  private String bitsOf(byte[] input, int beat, boolean echoes) {
    int lanes = Math.min(side.lanes(), side.symbolsIn() - beat * side.lanes());
    int start = 8 * beat * top.bus().inputBeatBytes();
    String erased =
        bits(input, start + side.busBits(), top.hasErasures() ? lanes : 0, side.lanes());
    StringBuilder data =
        new StringBuilder(bits(input, start, lanes * side.symbolBits(), side.busBits()));
    for (int lane = 0; lane < lanes && !echoes; lane++) {
      if (erased.charAt(side.lanes() - 1 - lane) == '1') {
        int end = side.busBits() - lane * side.symbolBits();
        data.replace(end - side.symbolBits(), end, "x".repeat(side.symbolBits()));
      }
    }
    return erased + data;
  }

  /** A failed word then comes out as it went in, X and all. */
  private boolean passesThrough() {
    Core core = top.core();
    return core.options().passesThrough()
        || (core.list().isEmpty() && Families.of(core.code()).failure() == Family.Failure.RECEIVED);
  }

  private static String bits(byte[] bytes, int start, int used, int width) {
    StringBuilder text = new StringBuilder("x".repeat(width - used));
    for (int bit = start + used - 1; bit >= start; bit--) {
      text.append((bytes[bit / 8] >> (bit % 8)) & 1);
    }
    return text.toString();
  }

  private void compare(List<String> log) {
    String core = top.role() + " of " + String.join(" ", top.core().flags());
    assertThat(log.stream().filter(line -> !line.matches("[0-9].*|.*\\$finish.*")))
        .as(core)
        .containsExactly("DONE");
    for (int word = 0; word < sequence.items().size(); word++) {
      Sequence.Item item = sequence.items().get(word);
      String prefix = word + " ";
      byte[] got = bytesOf(log.stream().filter(beat -> beat.startsWith(prefix)));
      byte[] due = top.bus().output(item.packets(), new byte[0]);
      // A reset may cut an extra word short.
      int length = item.word() == Sequence.EXTRA ? Math.min(got.length, due.length) : due.length;
      assertThat(got).as("%s, word %d", core, word).isEqualTo(Arrays.copyOf(due, length));
    }
  }

  /** From the bench's lines to the layout of {@code Bus}, where the low byte comes first. */
  private static byte[] bytesOf(Stream<String> beats) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    beats.forEach(
        beat -> {
          String[] fields = beat.split(" ", -1);
          byte[] highFirst = HexFormat.of().parseHex("0" + fields[3] + fields[2] + fields[1]);
          for (int i = highFirst.length - 1; i >= 0; i--) {
            bytes.write(highFirst[i]);
          }
        });
    return bytes.toByteArray();
  }
}
