package fecgen.cli.curve;

import fecgen.cli.files.Output;
import fecgen.cli.options.CodeMixin;
import fecgen.cli.options.RadiusMixin;
import fecgen.cli.options.Request;
import fecgen.cli.options.Subcommand;
import fecgen.cli.plot.Fonts;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.Table;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.ListRequest;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.list.ListPlanner;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.model.internal.spec.Families;
import fecgen.model.rs.ListDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "curve",
    description = {
      "Plot error rates after decoding against the channel's error rate, or against Eb/N0.",
      "Lines are the closed form; points are simulated with the model. A CSV goes beside the plot."
    },
    footer = {
      "  fecgen curve --n 255 --k 239 --q 256 --out rs.svg",
      "  fecgen curve --preset ccsds --channel awgn --out gain.svg",
      "  fecgen curve --preset jt65 --radius 34 --out list.svg",
      "  fecgen curve --preset kp4 --compare kr4 --compare '--n 255 --k 223 --q 256' --out fec.svg"
    })
public final class CurveCommand extends Subcommand {
  private static final int MOST_DEFAULT_WORDS = 10_000;
  private static final long DEFAULT_OPERATIONS_A_POINT = 100_000_000;
  private static final long DEFAULT_LIST_WORK_A_POINT = 500_000_000;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE.svg",
      order = 1,
      description = "The plot. Required.")
  @SuppressWarnings("NullAway.Init")
  Path plotFile;

  @Option(
      names = "--compare",
      paramLabel = "CODE",
      order = 2,
      description = "Another code to plot: a preset, or its options in quotes. May be repeated.")
  List<String> others = new ArrayList<>();

  @Option(
      names = "--channel",
      paramLabel = "KIND",
      order = 3,
      description =
          "symbol: symbol errors. bsc: bit errors. awgn: BPSK with hard decisions, against Eb/N0. Default: symbol, or bsc if the codes' alphabets differ.")
  @Nullable Channel channel;

  @Option(
      names = "--from",
      paramLabel = "P",
      order = 3,
      description = "The lowest channel error rate, or Eb/N0 in dB. Default: to suit the codes.")
  @Nullable Double from;

  @Option(
      names = "--to",
      paramLabel = "P",
      order = 4,
      description = "The highest. Default: to suit the codes.")
  @Nullable Double to;

  @Option(
      names = "--words",
      paramLabel = "N",
      order = 5,
      description =
          "Words simulated at each point; 0 for none. Default: 10000, fewer for long codes.")
  @Nullable Integer words;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 6,
      description = "Seeds the simulation. Default: 1.")
  long seed = 1;

  @Option(
      names = "--force",
      order = 7,
      description = "Replace a CSV file that curve did not write.")
  boolean force;

  @Mixin CodeMixin codeOptions = new CodeMixin();
  @Mixin RadiusMixin radius = new RadiusMixin();

  record Report(String svg, String csv, String channel, List<Curve> curves) {}

  @Override
  public Integer call() throws IOException {
    ListRequest request = radius.request();
    List<Code> codes = codes(request);
    Map<String, Scheme> schemes = labelled(codes, request);
    Sweep sweep = Sweep.of(channelFor(codes), List.copyOf(schemes.values()), from, to);
    Path tableFile = tableFile();
    refuseIf(words != null && words < 0, "--words must be 0 or more.");
    if (!Fonts.canLayOutText()) {
      terminal().note(Fonts.MISSING);
      return ExitStatus.MISSING_TOOL;
    }
    try (Output plot = Output.toFile(plotFile);
        Output table = Output.toFile(tableFile)) {
      List<Curve> curves = new ArrayList<>();
      schemes.forEach(
          (label, scheme) ->
              curves.add(
                  sweep.trace(
                      label, scheme, wordsFor(scheme, request), seed, terminal().progress())));
      plot.write(CurvePlot.svg(curves, sweep));
      table.write(CurveTable.csv(curves, sweep.channel()));
      table.flush();
      plot.commit();
      table.commit();
      report(
          new Report(plotFile.toString(), tableFile.toString(), sweep.channel().toString(), curves),
          (sweep.channel() == Channel.AWGN ? gains(curves) : "")
              + "Wrote "
              + plotFile
              + " and "
              + tableFile);
    }
    return ExitStatus.SUCCESS;
  }

  private List<Code> codes(@Nullable ListRequest list) {
    int curvesOfFirst = list == null ? 1 : 2;
    if (others.size() + curvesOfFirst > CurvePlot.MOST_CURVES) {
      throw new InvalidInputException(
          "a plot holds at most "
              + CurvePlot.MOST_CURVES
              + (curvesOfFirst == 1 ? " codes" : " curves, and --radius takes one")
              + ". Split them over several plots.");
    }
    List<Code> codes = new ArrayList<>();
    codes.add(new Request(codeOptions.options(), CoreOptions.DEFAULTS.withList(list)).code());
    for (String other : others) {
      try {
        var options =
            CodeOptions.parse(other.strip().startsWith("-") ? other : "--preset " + other);
        codes.add(new Request(options, CoreOptions.DEFAULTS).code());
      } catch (InvalidInputException e) {
        throw new InvalidInputException("in --compare '" + other + "': " + e.getMessage());
      }
    }
    return codes;
  }

  /**
   * Codes that share a label share their error rates, and so one curve. The first may get a list's
   * too.
   */
  private static Map<String, Scheme> labelled(List<Code> codes, @Nullable ListRequest request) {
    Map<String, Scheme> labelled = new LinkedHashMap<>();
    for (Code code : codes) {
      Layers layers = Layers.of(code);
      String label = Families.of(layers).label(layers.base());
      labelled.putIfAbsent(
          layers.interleave() == 1 ? label : label + ", depth " + layers.interleave(),
          new Scheme(code, null));
      if (request != null && labelled.size() == 1) {
        ListDecoder list = request.decoder(code);
        labelled.put(label + ", list at radius " + list.radius(), new Scheme(code, list));
      }
    }
    return labelled;
  }

  /** Symbols of different sizes cannot share an axis, but their bits can. */
  private Channel channelFor(List<Code> codes) {
    if (codes.stream().map(code -> code.field().order()).distinct().count() == 1) {
      return Objects.requireNonNullElse(channel, Channel.SYMBOL);
    }
    if (channel == null) {
      terminal()
          .note("the codes' alphabets differ, so they are compared on bit errors: --channel bsc.");
    } else if (channel == Channel.SYMBOL) {
      terminal()
          .note(
              "the codes' alphabets differ, so the axis is another channel for each. To compare them, use --channel bsc.");
    }
    return Objects.requireNonNullElse(channel, Channel.BSC);
  }

  private static String gains(List<Curve> curves) {
    var table = new Table();
    table.add(
        "Coding gain at a bit error rate of", CodingGain.TARGETS.stream().map("%.0e"::formatted));
    for (Curve curve : curves) {
      table.add(
          curve.code(),
          curve.codingGain().stream()
              .map(gain -> "%.2f dB".formatted(Math.round(100 * gain.gainDb()) / 100.0)));
    }
    return table.toString();
  }

  private Path tableFile() {
    String name = String.valueOf(plotFile.getFileName());
    if (!name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new InvalidInputException(
          "the plot is an SVG file, so --out must end in .svg, as in --out curve.svg.");
    }
    Path file =
        plotFile.resolveSibling(name.substring(0, name.length() - ".svg".length()) + ".csv");
    if (!force && Files.isRegularFile(file) && !CurveTable.wrote(file)) {
      throw new InvalidInputException(
          file
              + " is not fecgen's, and would be lost. Move it, choose another --out, or give it up with --force.");
    }
    return file;
  }

  private int wordsFor(Scheme scheme, @Nullable ListRequest request) {
    Code code = scheme.code();
    if (words != null || request == null || scheme.list() == null) {
      return wordsFor(code);
    }
    long work = ListPlanner.of(code, request.algorithm()).plan(scheme.list().radius()).work();
    if (work > DEFAULT_LIST_WORK_A_POINT) {
      terminal()
          .note(
              "this --radius is slow to simulate, so it gets no points. Ask for some with --words.");
    }
    return (int) Math.min(MOST_DEFAULT_WORDS, DEFAULT_LIST_WORK_A_POINT / work);
  }

  private int wordsFor(Code code) {
    Layers layers = Layers.of(code);
    long operationsAWord = Families.of(layers).work(layers.base()) * layers.interleave();
    if (words == null && operationsAWord > DEFAULT_OPERATIONS_A_POINT) {
      terminal()
          .note(code + " is slow to simulate, so it gets no points. Ask for some with --words.");
    }
    return words != null
        ? words
        : (int) Math.min(MOST_DEFAULT_WORDS, DEFAULT_OPERATIONS_A_POINT / operationsAWord);
  }
}
