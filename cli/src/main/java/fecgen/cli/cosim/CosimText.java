package fecgen.cli.cosim;

import fecgen.cli.terminal.Table;
import fecgen.sim.stimulus.Feature;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The result of {@code cosim}, for people. */
final class CosimText {
  private CosimText() {}

  static String of(CosimResult result) {
    var table = new Table();
    table.add("", "Words matched", "Corrected", "Flagged", "Latency", "Cycles a word");
    addRow(table, result.encoder(), false);
    addRow(table, result.decoder(), true);
    var text = new StringBuilder(table.toString());
    text.append(lists(result.decoder()));
    for (CosimResult.Side side : result.sides()) {
      if (side.mismatch() != null) {
        text.append('\n').append(mismatch(side.top(), side.mismatch()));
      }
    }
    text.append(
        "\n%s: %s the model (seed %d%s; built in %.1f s, ran in %.1f s).\n"
            .formatted(
                result.passed() ? "PASS" : "FAIL",
                (result.netlist() ? "the netlist of " : "")
                    + result.name()
                    + (result.passed() ? " matches" : " does not match"),
                result.seed(),
                result.shard() == null ? "" : ", shard " + result.shard(),
                result.buildSeconds(),
                result.runSeconds()));
    if (result.bareSeconds() != null) {
      text.append(
          "The bare cores take %.2f s over the same words; cosim took %.2f times that.\n"
              .formatted(result.bareSeconds(), result.ratioToBare()));
    }
    return text.toString();
  }

  /** Nothing, unless it is a list decoder. */
  private static String lists(CosimResult.Side decoder) {
    long empty = decoder.coverage().getOrDefault(Feature.EMPTY_LIST.toString(), 0L);
    long single = decoder.coverage().getOrDefault(Feature.SINGLE_ENTRY.toString(), 0L);
    long several = decoder.coverage().getOrDefault(Feature.SEVERAL_ENTRIES.toString(), 0L);
    if (empty + single + several == 0) {
      return "";
    }
    return """

        Lists: %d empty, %d with one entry, %d with several.
        The decoder's cycles are its slowest word's; the manifest allows %d a word.
        """
        .formatted(empty, single, several, decoder.manifest().cyclesPerWord());
  }

  static String mismatch(String top, CosimResult.Failure failure) {
    return """
        Mismatch in %s, %s
          Stimulus: %s
          Input:    %s
          Model:    %s
          Cycles:   %d to %d of batch %d
          Waveform: %s
          Repeat:   %s
        """
        .formatted(
            top,
            failure.summary(),
            String.join(", ", failure.stimulus()),
            failure.input(),
            failure.model(),
            failure.firstCycle(),
            failure.lastCycle(),
            failure.batch(),
            failure.waveform(),
            failure.repeat());
  }

  private static void addRow(Table table, CosimResult.Side side, boolean decodes) {
    table.add(
        side.top(),
        cell(side.words()),
        cell(decodes ? side.corrected() : null),
        cell(decodes ? side.flagged() : null),
        cell(side.latency()),
        cell(side.cyclesPerWord()));
  }

  private static String cell(@Nullable Number number) {
    return Objects.toString(number, "-");
  }
}
