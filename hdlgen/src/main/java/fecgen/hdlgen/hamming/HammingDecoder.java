package fecgen.hdlgen.hamming;

import fecgen.hdlgen.CoreOptions;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.internal.family.hamming.Hamming;
import java.util.LinkedHashMap;
import java.util.Map;

/** Works out a word's syndrome, and then corrects the symbol whose column fits it. */
final class HammingDecoder {
  private HammingDecoder() {}

  /** A failed word always leaves as it came, so passing failures through needs nothing more. */
  static void build(Pipeline pipeline, Hamming code, WordShape word, CoreOptions options) {
    Ports ports = new Ports(pipeline, false);
    Blocks blocks = new Blocks(pipeline);
    boolean erasures = options.erasures();
    Ports.Input input = ports.input(word, word.beats(), erasures);
    Framing framing = input.framing();
    Signal data = input.data();
    Signal erased = input.erased();
    Matrix matrix = new Matrix("the check matrix", word, code::column);
    Signal syndrome =
        matrix
            .user(pipeline, "syndrome", "hamming/sum", "Work out the syndrome.", framing, data, 0)
            .result("sum", pipeline.elementBits(word.checks()), word.beats());

    // What the corrector must know of the whole word, by its port.
    Map<String, Signal> findings = new LinkedHashMap<>();
    if (erasures) {
      Filling filling = Filling.of(pipeline, code, matrix, input, syndrome);
      syndrome = filling.syndrome();
      findings.put("fill", filling.value());
      findings.put("erasures", filling.count());
    }
    findings.put("syndrome", syndrome);
    int time = syndrome.time();
    if (word.beats() > 1) {
      findings.put("early_tlast", input.earlyTlast());
      Signal ends = framing.ends();
      findings.replaceAll(
          (port, finding) -> blocks.hold("word_" + port, ends, finding, time, word.beats()));
      framing = blocks.scan("scan", ends, time - 1, word, 1);
      Blocks.Stored stored =
          blocks.buffer(input.framing(), data, erasures ? erased : null, false, framing, time + 1);
      data = stored.data();
      erased = stored.erased();
    }

    String purpose = "Correct the symbol whose column fits the syndrome.";
    Block corrector =
        matrix
            .user(pipeline, "corrector", "hamming/corrector", purpose, framing, data, time)
            .with("erasures", erasures)
            .with("distance", code.distance());
    if (erasures) {
      corrector.in("erased", erased);
    }
    findings.forEach(corrector::in);
    Status status =
        new Status(
            corrector.out("failed", 1, word.beats()), corrector.out("errors", 1, word.beats()));
    Signal corrected = corrector.out("data", pipeline.beatBits(), 1);
    if (erasures) {
      WordOutcome outcome = WordOutcome.of(pipeline, framing, status, 1, 0);
      status = outcome.status();
      corrected = outcome.passFailuresThrough(pipeline, data, corrected);
      framing = blocks.scan("chosen_scan", outcome.known(), corrected.time() - 1, word, 1);
    }
    ports.output(framing, corrected, status, options.output() != CoreOptions.Output.CODEWORD);
  }
}
