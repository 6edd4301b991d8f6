package fecgen.cli.coding;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Expected;
import fecgen.hdlgen.list.ListDesign;
import fecgen.hdlgen.port.Side;
import fecgen.model.Received;
import fecgen.model.internal.LongStep;
import fecgen.model.rs.ListDecoder;
import fecgen.sim.RtlEngine;
import fecgen.tools.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Codes words with the generated Verilog. The first erasure switches to a core that takes them. */
final class SimulatedEngine implements Engine {
  private static final int CYCLES_IN_A_PART = 1 << 20;

  private final Progress builds;
  private Core core;
  private RtlEngine simulator;

  SimulatedEngine(Core core, Progress builds) {
    this.builds = builds;
    this.core = core;
    simulator = RtlEngine.of(core, builds);
  }

  @Override
  public List<int[]> encode(List<int[]> messages) {
    return inParts(messages, core.encoder(), simulator::encode);
  }

  @Override
  public List<Answer> decode(List<Received> words) {
    RtlEngine decoder = simulatorFor(words);
    return inParts(words, core.decoder(), decoder::decode).stream()
        .map(SimulatedEngine::answerOf)
        .toList();
  }

  @Override
  public Optional<ListDecoder> listDecoder() {
    return core.list().map(ListDesign::model);
  }

  @Override
  public List<List<Answer>> list(List<Received> words) {
    RtlEngine decoder = simulatorFor(words);
    return inParts(words, core.decoder(), decoder::packets).stream()
        .map(
            packets ->
                packets.stream()
                    .filter(out -> !out.failed())
                    .map(SimulatedEngine::answerOf)
                    .toList())
        .toList();
  }

  /** A slow core gets few words at a time, so that its progress shows. */
  private static <T, R> List<R> inParts(List<T> words, Side side, Function<List<T>, List<R>> run) {
    int size = Math.max(1, CYCLES_IN_A_PART / side.cyclesPerWord());
    if (words.size() <= size && size > 1) {
      return run.apply(words);
    }
    List<R> results = new ArrayList<>();
    try (var step =
        LongStep.begin("simulating a batch of words", (words.size() + size - 1) / size)) {
      for (int from = 0; from < words.size(); from += size) {
        results.addAll(run.apply(words.subList(from, Math.min(words.size(), from + size))));
        step.advance();
      }
    }
    return results;
  }

  private static Answer answerOf(Expected out) {
    return new Answer(out.failed(), out.symbols(), out.errors());
  }

  private RtlEngine simulatorFor(List<Received> words) {
    if (!core.options().erasures() && words.stream().anyMatch(word -> word.erasures() > 0)) {
      core = Core.of(core.code(), core.options().withErasures(true));
      simulator.close();
      simulator = RtlEngine.of(core, builds);
    }
    return simulator;
  }

  @Override
  public void close() {
    simulator.close();
  }
}
