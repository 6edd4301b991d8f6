package fecgen.hdlgen.family.hamming;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordOutcome;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.model.internal.family.hamming.Hamming;

/** Works out a word's syndrome, and then corrects the symbol whose column fits it. */
final class HammingDecoder {
  private HammingDecoder() {}

  /** A failed word always leaves as it came, so passing failures through needs nothing more. */
  static void build(Pipeline pipeline, Hamming code, WordShape word, CoreOptions options) {
    Ports ports = new Ports(pipeline, false);
    Blocks blocks = new Blocks(pipeline);
    Stream in = ports.input(word, word.beats(), options.erasures());
    Framing framing = in.framing();
    Matrix matrix = new Matrix("the check matrix", word, code::column);
    var values = new Matrix.User(matrix, word, code.distance(), options.erasures());
    Stream masked = in.withData(blocks.masked("input_mask", in.data(), in.erased()));
    Signal syndrome = matrix.product(pipeline, "Work out the syndrome.", masked, word.beats());

    // What the corrector must know of the whole word, by its port.
    Fields findings = Fields.of("syndrome", syndrome);
    Signal erased = in.erased();
    if (erased != null) {
      Filling filling = Filling.of(pipeline, code, values, in.withData(erased), syndrome);
      findings =
          Fields.of("syndrome", filling.syndrome())
              .and("fill", filling.value())
              .and("erasures", filling.count());
    }
    int time = findings.get("syndrome").time();
    Fields received = in.beat();
    Signal symbols = masked.data();
    if (word.beats() > 1) {
      Signal ends = framing.ends();
      findings =
          findings
              .and("early_tlast", in.earlyTlast())
              .map((port, each) -> blocks.hold(port + "_hold", ends, each, time, word.beats()));
      framing = blocks.frame("corrector_counter", ends, time - 1, word, 1);
      received = new Memories(pipeline).keepWord(in, false, framing, time + 1, word.beats());
      symbols = blocks.masked("fifo_mask", received.get("data"), received.find("erased"));
    }
    String purpose = "Correct the symbol whose column fits the syndrome.";
    Block corrector =
        matrix
            .user(pipeline, "corrector", purpose, values, new Stream(framing, symbols), time)
            .in("erased", received.find("erased"));
    findings.signals().forEach(corrector::in);
    Status status =
        new Status(
            corrector.out("failed", 1, word.beats()), corrector.out("errors", 1, word.beats()));
    Signal corrected = corrector.out("data", pipeline.beatBits(), 1);
    if (erased != null) {
      WordOutcome outcome = WordOutcome.of(pipeline, framing, status, 1, 0);
      status = outcome.status();
      corrected = outcome.passFailuresThrough(pipeline, received.get("data"), corrected);
      framing = blocks.frame("output_counter", outcome.known(), corrected.time() - 1, word, 1);
    }
    ports.output(framing, corrected, status, !options.emitsCodeword());
  }
}
