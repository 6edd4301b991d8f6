package fecgen.sim;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Expected;
import fecgen.hdlgen.Role;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.sim.verilator.Batch;
import fecgen.sim.verilator.Bus;
import fecgen.sim.verilator.Rtl;
import fecgen.sim.verilator.Simulator;
import fecgen.sim.verilator.SimulatorBuild;
import fecgen.sim.verilator.Steps;
import fecgen.sim.verilator.Top;
import fecgen.sim.verilator.Trace;
import fecgen.sim.verilator.Traffic;
import fecgen.sim.verilator.Transfer;
import fecgen.tools.BuildCache;
import fecgen.tools.Progress;
import fecgen.tools.Subprocess;
import fecgen.tools.ToolFailedException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Encodes and decodes with a core's Verilog; the model has no say in the results. Each top is built
 * at its first use, and one simulator serves all calls. Give it many words at a time.
 */
public final class RtlEngine implements AutoCloseable {
  private final Core core;
  private final Rtl rtl;
  private final Progress progress;
  private final Map<Role, Simulator> simulators = new EnumMap<>(Role.class);

  private RtlEngine(Core core, Progress progress) {
    this.core = core;
    this.progress = progress;
    rtl = Rtl.generated(core);
  }

  /** The {@code progress} hears of builds only. */
  public static RtlEngine of(Core core, Progress progress) {
    return new RtlEngine(core, progress);
  }

  public List<int[]> encode(List<int[]> messages) {
    Top top = new Top(core, Role.ENCODER, rtl);
    List<Transfer> transfers = messages.stream().map(m -> transfer(top, Received.of(m))).toList();
    return run(top, transfers).stream().map(packets -> packets.get(0).symbols()).toList();
  }

  /** What the decoder emits for each word: k or n symbols, as the core's options say. */
  public List<Expected> decode(List<Received> words) {
    return packets(words).stream().map(packets -> packets.get(0)).toList();
  }

  /** All that it emits for each word. Only a list decoder sends more than one packet. */
  public List<List<Expected>> packets(List<Received> words) {
    Top top = new Top(core, Role.DECODER, rtl);
    return run(top, words.stream().map(word -> transfer(top, word)).toList());
  }

  private Transfer transfer(Top top, Received word) {
    int[] symbols = word.symbols();
    if (symbols.length != top.side().symbolsIn()) {
      throw new InvalidInputException(
          "%d symbols, but the %s takes %d."
              .formatted(symbols.length, top.role(), top.side().symbolsIn()));
    }
    int q = core.code().field().order();
    boolean[] erased = new boolean[symbols.length];
    for (int i = 0; i < symbols.length; i++) {
      erased[i] = word.isErased(i);
      if (erased[i] && !top.hasErasures()) {
        throw new InvalidInputException(
            "a word has erasures, but the core has none. Add --erasures.");
      }
      if (symbols[i] < 0 || symbols[i] >= q) {
        throw new InvalidInputException(
            "symbol %d is not from 0 to %d.".formatted(symbols[i], q - 1));
      }
    }
    byte[] input = top.bus().input(symbols, erased, top.side().beatsIn());
    return new Transfer(input, true, Traffic.FREE, false, Transfer.NO_RESET);
  }

  private List<List<Expected>> run(Top top, List<Transfer> transfers) {
    if (transfers.isEmpty()) {
      return List.of();
    }
    Simulator simulator = simulators.computeIfAbsent(top.role(), role -> start(top));
    Trace trace = simulator.run(new Batch(transfers, 0, 0), Batch.Mode.CHECKED);
    if (trace.broken() != null) {
      throw new ToolFailedException(
          top.side().top(), "is faulty: " + trace.broken().breach() + ". Run cosim on it.", null);
    }
    Bus bus = top.bus();
    return trace.outputs().stream().map(output -> bus.readAll(output.beats())).toList();
  }

  private Simulator start(Top top) {
    BuildCache cache = BuildCache.standard();
    SimulatorBuild build = new SimulatorBuild(top, false, cache);
    Path executable =
        build.isCached()
            ? build.executable()
            : Steps.run(progress, Steps.BUILDING, build::executable);
    return new Simulator(top, Subprocess.of(executable), cache);
  }

  @Override
  public void close() {
    simulators.values().forEach(Simulator::close);
  }
}
