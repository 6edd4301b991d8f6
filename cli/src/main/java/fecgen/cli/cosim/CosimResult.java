package fecgen.cli.cosim;

import static java.util.stream.Collectors.joining;

import fecgen.sim.CosimReport;
import fecgen.sim.scoreboard.Mismatch;
import fecgen.sim.scoreboard.SideReport;
import fecgen.sim.verilator.Timing;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code cosim} reports, in the shape of its JSON. */
record CosimResult(
    boolean passed,
    String name,
    boolean netlist,
    long seed,
    @Nullable String shard,
    Side encoder,
    Side decoder,
    double buildSeconds,
    double runSeconds,
    @Nullable Double bareSeconds,
    @Nullable Double ratioToBare) {

  record Side(
      String top,
      long words,
      long corrected,
      long flagged,
      long cycles,
      @Nullable Integer latency,
      @Nullable Integer cyclesPerWord,
      Timing manifest,
      Map<String, Long> coverage,
      @Nullable Failure mismatch) {}

  record Failure(
      String rule,
      String summary,
      long batch,
      @Nullable Long word,
      @Nullable Integer beat,
      @Nullable Integer position,
      @Nullable String expected,
      @Nullable String actual,
      List<String> stimulus,
      String input,
      String model,
      int firstCycle,
      int lastCycle,
      String waveform,
      String repeat) {}

  /** The {@code command} is the words that run the whole campaign. */
  static CosimResult of(
      String name,
      boolean netlist,
      long seed,
      @Nullable String shard,
      CosimReport report,
      @Nullable Duration bare,
      List<String> command) {
    String line = command.stream().map(CosimResult::quoted).collect(joining(" "));
    return new CosimResult(
        report.passed(),
        name,
        netlist,
        seed,
        shard,
        side(report.encoder(), line),
        side(report.decoder(), line),
        seconds(report.buildTime()),
        seconds(report.runTime()),
        bare == null ? null : seconds(bare),
        bare == null
            ? null
            : Math.round(100.0 * report.runTime().toNanos() / Math.max(1000, bare.toNanos()))
                / 100.0);
  }

  List<Side> sides() {
    return List.of(encoder, decoder);
  }

  private static Side side(SideReport side, String command) {
    Mismatch mismatch = side.mismatch();
    return new Side(
        side.top(),
        side.words(),
        side.corrected(),
        side.flagged(),
        side.cycles(),
        side.latency(),
        side.cyclesPerWord(),
        side.claimed(),
        side.classes(),
        mismatch == null ? null : failure(mismatch, String.valueOf(side.waveform()), command));
  }

  private static Failure failure(Mismatch mismatch, String waveform, String command) {
    Mismatch.Difference difference = mismatch.difference();
    return new Failure(
        mismatch.rule().name().toLowerCase(Locale.ROOT),
        mismatch.summary(),
        mismatch.batch(),
        mismatch.word() == 0 ? null : mismatch.word(),
        difference == null ? null : difference.beat(),
        difference == null ? null : difference.position(),
        difference == null ? null : difference.expected(),
        difference == null ? null : difference.actual(),
        mismatch.classes(),
        mismatch.input(),
        mismatch.outcome(),
        mismatch.firstCycle(),
        mismatch.lastCycle(),
        waveform,
        command + " --batch=" + mismatch.batch());
  }

  /** As a POSIX shell needs it. */
  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static double seconds(Duration time) {
    return time.toMillis() / 1000.0;
  }
}
