package fecgen.sim;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.sim.coverage.CoverageRun;
import fecgen.sim.scoreboard.SideRun;
import fecgen.sim.stimulus.Campaign;
import fecgen.sim.stimulus.Share;
import fecgen.sim.stimulus.Stimulus;
import fecgen.sim.verilator.Background;
import fecgen.sim.verilator.Batch;
import fecgen.sim.verilator.Rtl;
import fecgen.sim.verilator.Simulator;
import fecgen.sim.verilator.SimulatorBuild;
import fecgen.sim.verilator.Steps;
import fecgen.sim.verilator.Top;
import fecgen.tools.BuildCache;
import fecgen.tools.Progress;
import fecgen.tools.Subprocess;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Runs a core's encoder and decoder in Verilator, and holds them against the model. */
public final class Cosim {
  private final Top encoder;
  private final Top decoder;
  private final int batchWords;
  private final List<String> compilerFlags;
  private final BuildCache cache = BuildCache.standard();

  private record Executables(Path encoder, Path decoder) {}

  private Cosim(Core core, Rtl rtl, List<String> compilerFlags) {
    this.compilerFlags = compilerFlags;
    encoder = new Top(core, Role.ENCODER, rtl);
    decoder = new Top(core, Role.DECODER, rtl);
    batchWords = Batch.capacity(core);
  }

  /** Checks the Verilog that {@code generate} would write. */
  public static Cosim of(Core core) {
    return new Cosim(core, Rtl.generated(core), List.of());
  }

  /** Checks the Verilog and the manifest in a folder that {@code generate} wrote, as they are. */
  public static Cosim of(Core core, Path folder) {
    return new Cosim(core, Rtl.read(folder, core), List.of());
  }

  /** The same check of what {@code synthesis} makes of the Verilog files, which go by name. */
  public Cosim after(UnaryOperator<SortedMap<String, String>> synthesis) {
    return new Cosim(encoder.core(), encoder.rtl().after(synthesis), List.of());
  }

  /** The same check, quicker to build and slower to run: for one short campaign. */
  Cosim forShortRun() {
    return new Cosim(encoder.core(), encoder.rtl(), List.of("-Og"));
  }

  public CosimReport run(Campaign campaign) {
    return run(campaign, Progress.NONE);
  }

  public CosimReport run(Campaign campaign, Progress progress) {
    return run(campaign, progress, share -> {});
  }

  /** Like {@link #run}, while a second pair of simulators counts what the same batches reach. */
  public CoveredRun runWithCoverage(Campaign campaign, Progress progress) {
    // A campaign with nothing to run is refused before anything is built.
    long unused = campaign.size(batchWords);
    try (CoverageRun encoding = CoverageRun.start(encoder, campaign, cache, progress);
        CoverageRun decoding = CoverageRun.start(decoder, campaign, cache, progress)) {
      Consumer<Share> both = encoding::play;
      CosimReport report = run(campaign, progress, both.andThen(decoding::play));
      return new CoveredRun(
          report,
          report.passed()
              ? List.of(
                  encoding.coverage(report.encoder().classes()),
                  decoding.coverage(report.decoder().classes()))
              : List.of());
    }
  }

  private CosimReport run(Campaign campaign, Progress progress, Consumer<Share> observer) {
    long words = campaign.size(batchWords);
    long start = System.nanoTime();
    Executables built = build(progress);
    long ready = System.nanoTime();
    try (SideRun encoding = new SideRun(encoder, built.encoder(), cache);
        SideRun decoding = new SideRun(decoder, built.decoder(), cache)) {
      progress.begin("Simulating", words);
      try {
        campaign.deal(
            batchWords,
            share -> {
              boolean decoderGood = decoding.submit(campaign.seed(), share);
              boolean encoderGood = encoding.submit(campaign.seed(), share);
              observer.accept(share);
              progress.advance(share.size());
              return encoderGood || decoderGood;
            });
        encoding.drain();
        decoding.drain();
      } finally {
        progress.end();
      }
      Duration runTime = Duration.ofNanos(System.nanoTime() - ready);
      Supplier<CosimReport> report =
          () ->
              new CosimReport(
                  encoding.report(), decoding.report(), Duration.ofNanos(ready - start), runTime);
      return encoding.failed() || decoding.failed()
          ? Steps.run(progress, "Recording a waveform", report)
          : report.get();
    }
  }

  /**
   * How long the bare Verilated encoder and decoder take over the campaign's words, one after the
   * other: from memory, back to back, with no stalls, resets, checks or pipes. The cores must have
   * passed {@link #run}, for nothing here notices a hang.
   */
  public Duration bareTime(Campaign campaign, Progress progress) {
    Executables built = build(progress);
    return Steps.run(
        progress,
        "Timing the bare cores",
        () ->
            bareTime(encoder, built.encoder(), campaign)
                .plus(bareTime(decoder, built.decoder(), campaign)));
  }

  private Duration bareTime(Top top, Path executable, Campaign campaign) {
    AtomicLong microseconds = new AtomicLong();
    try (Simulator simulator = new Simulator(top, Subprocess.of(executable), cache)) {
      campaign.deal(
          batchWords,
          share -> {
            Batch batch = Stimulus.sequence(top, campaign.seed(), share).withoutExtras();
            microseconds.addAndGet(simulator.run(batch, Batch.Mode.BARE).microseconds());
            return true;
          });
    }
    return Duration.ofNanos(1000 * microseconds.get());
  }

  private Executables build(Progress progress) {
    SimulatorBuild encoderBuild = new SimulatorBuild(encoder, false, compilerFlags, cache);
    SimulatorBuild decoderBuild = new SimulatorBuild(decoder, false, compilerFlags, cache);
    if (encoderBuild.isCached() && decoderBuild.isCached()) {
      return new Executables(encoderBuild.executable(), decoderBuild.executable());
    }
    ExecutorService helper = Background.thread();
    try {
      CompletableFuture<Path> slower =
          CompletableFuture.supplyAsync(decoderBuild::executable, helper);
      return Steps.run(
          progress,
          Steps.BUILDING,
          () -> {
            try {
              return new Executables(encoderBuild.executable(), Background.await(slower));
            } finally {
              // If the encoder failed, let the other build end and clear up after itself.
              slower.handle((path, failure) -> true).join();
            }
          });
    } finally {
      helper.shutdown();
    }
  }
}
