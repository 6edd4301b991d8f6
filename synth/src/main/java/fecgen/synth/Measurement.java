package fecgen.synth;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The area and speed of an encoder or a decoder. What only placing tells is null on a device that
 * is not placed, and the speeds are null for a design that does not fit.
 *
 * @param onPins whether the ports were placed on pins; if they outnumber them, they are left open
 * @param placer nextpnr's name for the placer that succeeded
 * @param mhz the median of {@code seedMhz}, which leaves out the seeds that found no placement
 * @param mbps coded megabits a second, at that clock
 * @param merit {@code mbps} for each logic cell
 * @param problem why the design does not fit
 * @param logicDelayNs the longest path without routing, if {@link LogicDelay} has an estimate
 */
public record Measurement(
    String top,
    int luts,
    int flipFlops,
    int blockRams,
    int multipliers,
    Map<String, Integer> otherCells,
    int depth,
    int latency,
    int cyclesPerWord,
    @Nullable Integer logicCells,
    @Nullable Boolean onPins,
    @Nullable String placer,
    List<Double> seedMhz,
    @Nullable Double mhz,
    @Nullable Double mbps,
    @Nullable Double merit,
    @Nullable String problem,
    @Nullable Double logicDelayNs) {}
