package fecgen.hdlgen.serial;

import fecgen.hdlgen.field.Digits;
import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.primitive.Rom;

/** Lays out an encoder or a decoder around the processor that runs its program. */
public final class SerialCore {
  /** What the processor's templates see. */
  public record Processor(SerialPlan plan, Rom constants) {}

  private final Pipeline pipeline;
  private final SerialPlan plan;
  private final Ports ports;
  private final WordShape word;
  private final int period;
  private final int latency;

  public SerialCore(Pipeline pipeline, SerialPlan plan, boolean dualBasis) {
    this.pipeline = pipeline;
    this.plan = plan;
    ports = new Ports(pipeline, dualBasis);
    MemoryMap memory = plan.memory();
    word = new WordShape(memory.length(), memory.dimension(), 1).interleaved(memory.depth());
    period = Math.toIntExact(plan.period());
    latency = Math.toIntExact(plan.latency());
  }

  public void encoder() {
    Block processor = processor(ports.input(word, word.messageBeats(), false, period));
    ports.output(framing(processor), processor.out("data", pipeline.beatBits(), latency));
  }

  /** With {@code passesThrough}, a failed word leaves as it came. */
  public void decoder(boolean emitsCodeword, boolean passesThrough) {
    pipeline.describe(
        "The decoder is a Berlekamp-Welch processor with one multiplier, and its state in RAM.");
    Stream in = ports.input(word, word.beats(), plan.erasures(), period);
    Block processor = processor(in).in("force_fail", in.earlyTlast());
    Framing framing = framing(processor);
    Signal data = processor.out("data", pipeline.beatBits(), latency);
    Signal failed = processor.out("failed", 1, latency).holding(word.beats());
    Signal errors = processor.out("errors", plan.errorBits(), latency).holding(word.beats());
    if (passesThrough) {
      // The FIFO's read takes a cycle.
      int time = data.time() + 1;
      Signal received =
          new Memories(pipeline).keepWord(in, false, framing, time, period).get("data");
      String purpose = "Send a failed word as it came.";
      data =
          new Blocks(pipeline)
              .select("passthrough", purpose, failed.holding(1), received, data, time);
    }
    ports.output(framing, data, new Status(failed, errors), !emitsCodeword);
  }

  /** It is left timed at the word's last beat. */
  private Block processor(Stream in) {
    Rom constants =
        Digits.in(pipeline.field())
            .rom(
                "the program's constants. The program's own ROM says what each is.",
                plan.program().constants(),
                1,
                plan.constantBits());
    Signal symbols = new Blocks(pipeline).masked("input_mask", in.data(), in.erased());
    String purpose = "Store the word, run the program on it, and send it.";
    return pipeline
        .add("processor", "serial/processor", purpose, new Processor(plan, constants))
        .unproved()
        .at(symbols.time())
        .in("valid", in.framing().valid())
        .in("data", symbols)
        .in("erased", in.erased())
        .at(symbols.time() + word.beats() - 1)
        .in("start", in.framing().ends());
  }

  private Framing framing(Block processor) {
    Signal start = processor.control("start", latency - 1);
    return new Blocks(pipeline).frame("output_counter", start, start.time(), word, 1);
  }
}
