package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Value;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A fast Hadamard transform at a value a cycle, and the first of its largest magnitudes: the
 * model's {@code FastHadamard.peak}. The results are there only on the cycle when {@code done}
 * pulses.
 *
 * @param magnitude unsigned, with as many bits as a value and an index together
 */
public record HadamardTransform(Signal done, Signal index, Signal negative, Signal magnitude) {
  private static final int FIRST_BIT_IN_RAM = 4;

  public record Transform(int length, int width, List<Stage> stages, int latency) {}

  public record Peak(int length, int width, int indexBits) {}

  /** The butterflies that pair values whose positions differ in one bit. */
  public record Stage(int bit) {
    public boolean inRam() {
      return bit >= FIRST_BIT_IN_RAM;
    }

    int latency() {
      return (1 << bit) + (inRam() ? 2 : 1);
    }
  }

  /**
   * Transforms each 2^{@code variables} values that come with {@code valid}, counting from reset.
   * They are in two's complement, of any width. They may have gaps: the results are timed as though
   * they had none, and so follow the last value by a fixed number of cycles.
   */
  public static HadamardTransform of(Pipeline pipeline, Value valid, Signal values, int variables) {
    int narrow = Math.min(variables, FIRST_BIT_IN_RAM);
    List<Stage> stages =
        IntStream.range(0, variables)
            .mapToObj(i -> new Stage(i < narrow ? i : variables - 1 - (i - narrow)))
            .toList();
    int latency = stages.stream().mapToInt(Stage::latency).sum();
    int length = 1 << variables;
    int width = values.width() + variables;
    var shape = new Transform(length, values.width(), stages, latency);
    Block transform =
        pipeline
            .add(
                "transform", "reedmuller/transform", "Correlate with every linear function.", shape)
            .unproved()
            .at(values.time())
            .in("valid", valid)
            .in("value", values);
    Signal hasSum = transform.control("valid", latency);
    Signal sums = transform.out("value", width, latency);
    Block peak =
        pipeline
            .add(
                "peak",
                "reedmuller/peak",
                "Find the largest correlation.",
                new Peak(length, width, variables))
            .unproved()
            .at(sums.time())
            .in("valid", hasSum)
            .in("value", sums)
            .at(sums.time() + length - 1);
    return new HadamardTransform(
        peak.control("done", 2),
        peak.out("index", variables, 2),
        peak.out("negative", 1, 2),
        peak.out("magnitude", width, 2));
  }
}
