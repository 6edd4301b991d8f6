package fecgen.sim.scoreboard;

import fecgen.hdlgen.Role;
import fecgen.sim.stimulus.Feature;
import fecgen.sim.verilator.Timing;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the encoder or the decoder did.
 *
 * @param words how many matched the model
 * @param corrected how many of those had errors that were corrected
 * @param flagged how many of those were rightly marked as failed
 * @param latency as measured, like {@code cyclesPerWord}; absent if the run was too short
 * @param coverage how many of the matching words were in each class of stimulus
 * @param rareWords how many were of each kind that the code's family supplies
 */
public record SideReport(
    Role role,
    String top,
    long words,
    long corrected,
    long flagged,
    long cycles,
    Timing claimed,
    @Nullable Integer latency,
    @Nullable Integer cyclesPerWord,
    Map<Feature, Long> coverage,
    Map<String, Long> rareWords,
    @Nullable Mismatch mismatch,
    @Nullable Path waveform) {

  /** How many of the matching words were in each class of stimulus, by its name. */
  public Map<String, Long> classes() {
    Map<String, Long> classes = new LinkedHashMap<>();
    coverage.forEach((feature, count) -> classes.put(feature.toString(), count));
    classes.putAll(rareWords);
    return classes;
  }

  public boolean passed() {
    return mismatch == null;
  }
}
