package fecgen.cli;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Expected;
import fecgen.hdlgen.list.ListDesign;
import fecgen.model.Received;
import fecgen.model.rs.ListDecoder;
import fecgen.sim.RtlEngine;
import fecgen.tools.Progress;
import java.util.List;
import java.util.Optional;

/** Codes words with the generated Verilog. The first erasure switches to a core that takes them. */
final class SimulatedEngine implements Engine {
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
    return simulator.encode(messages);
  }

  @Override
  public List<Answer> decode(List<Received> words) {
    return simulatorFor(words).decode(words).stream().map(SimulatedEngine::answerOf).toList();
  }

  @Override
  public Optional<ListDecoder> listDecoder() {
    return core.list().map(ListDesign::model);
  }

  @Override
  public List<List<Answer>> list(List<Received> words) {
    return simulatorFor(words).packets(words).stream()
        .map(
            packets ->
                packets.stream()
                    .filter(out -> !out.failed())
                    .map(SimulatedEngine::answerOf)
                    .toList())
        .toList();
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
