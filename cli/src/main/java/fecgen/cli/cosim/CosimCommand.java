package fecgen.cli.cosim;

import fecgen.cli.files.Output;
import fecgen.cli.options.CoreMixin;
import fecgen.cli.options.Subcommand;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.words.Format;
import fecgen.cli.words.Reading;
import fecgen.cli.words.WordFile;
import fecgen.cli.words.WordShape;
import fecgen.hdlgen.Core;
import fecgen.model.InvalidInputException;
import fecgen.sim.Cosim;
import fecgen.sim.CosimReport;
import fecgen.sim.CoveredRun;
import fecgen.sim.stimulus.Campaign;
import fecgen.synth.GateLevel;
import fecgen.tools.Progress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "cosim",
    description = {
      "Run the encoder and decoder in Verilator against the model.",
      "Compares every output beat and status bit, checks the stream rules, and measures latency and"
          + " throughput. Exits 1 on a mismatch."
    },
    footer = {
      "  fecgen cosim --n 255 --k 239 --q 256",
      "  fecgen cosim --preset dvb --rtl build/dvb --input capture.txt",
      "  fecgen cosim --preset dvb --words 1000000 --shard 3/8 --junit cosim-3.xml"
    })
public final class CosimCommand extends Subcommand {
  private static final Pattern SHARD = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})");

  @Mixin CoreMixin coreOptions = new CoreMixin();

  @Option(
      names = "--words",
      paramLabel = "N",
      order = 60,
      description =
          "Random words for each of encoder and decoder (default: "
              + Campaign.DEFAULT_WORDS
              + "; fewer for a slow core).")
  @Nullable Long words;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 61,
      description = "Chooses the words, stalls, resets and power-up states (default: 1).")
  long seed = 1;

  @Option(
      names = "--rtl",
      paramLabel = "DIR",
      order = 62,
      description = "Check this folder from generate as it is, edits included.")
  @Nullable Path rtl;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      order = 63,
      description = "Use these received words instead of random ones; - is standard input.")
  @Nullable Path input;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 64,
      description = "Of --input, as for decode. Default: text.")
  @Nullable Format format;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      order = 64,
      description = "Read this column of --input, a CSV file, a symbol a row.")
  @Nullable String column;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      order = 65,
      description = "Run only share I of N, counted from 1.")
  @Nullable String shard;

  @Option(
      names = "--batch",
      paramLabel = "B",
      order = 66,
      description = "Run only this batch of words, to repeat a mismatch.")
  @Nullable Long batch;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      order = 67,
      description = "Also write the outcome as JUnit XML.")
  @Nullable Path junit;

  @Option(
      names = "--time-bare",
      order = 68,
      description = "Also time the bare Verilated cores on the same words, and show the ratio.")
  boolean timeBare;

  @Option(
      names = "--coverage",
      order = 69,
      description =
          "Also report line and toggle coverage, and the classes of stimulus that were hit.")
  boolean coverage;

  @Option(
      names = "--netlist",
      order = 75,
      description = "Check the iCE40 netlist that Yosys makes, in place of the RTL.")
  boolean netlist;

  @Override
  public Integer call() {
    refuseClashes();
    Core core = coreOptions.request().core();
    noteMissingSide(rtl, core);
    Cosim cosim = rtl == null ? Cosim.of(core) : Cosim.of(core, rtl);
    // Both files are opened first, so that a wrong path does not cost a long run.
    try (WordFile file = openInput(core);
        Output xml = junit == null ? null : Output.toFile(junit)) {
      if (file != null && junit != null && file.isSameFileAs(junit)) {
        throw new InvalidInputException("--junit would overwrite the input. Name another file.");
      }
      Campaign campaign = narrow(campaign(core, file));
      Progress progress = terminal().progress();
      if (netlist) {
        cosim = cosim.after(files -> GateLevel.of(core, files, progress));
      }
      CoveredRun run =
          coverage
              ? cosim.runWithCoverage(campaign, progress)
              : new CoveredRun(cosim.run(campaign, progress), List.of());
      CosimReport report = run.report();
      Duration bare = timeBare && report.passed() ? cosim.bareTime(campaign, progress) : null;
      CosimResult result =
          CosimResult.of(core.name(), netlist, seed, shard, report, bare, repeatWords(core));
      if (xml != null) {
        xml.write(CosimJunit.of(result));
        xml.commit();
      }
      report(
          coverage ? CosimCoverage.json(result, run.coverage()) : result,
          CosimCoverage.text(run.coverage()) + CosimText.of(result));
      return report.passed() ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
    }
  }

  private void refuseClashes() {
    refuseIf(netlist && coverage, "--coverage counts lines of the RTL. Leave out --netlist.");
    refuseIf(
        input != null && words != null,
        "--input decides how many words there are. Leave out --words.");
    refuseIf(input != null && timeBare, "--time-bare needs random words. Leave out --input.");
    refuseIf(
        input == null && format != null,
        "--format describes --input. Give a file, or leave it out.");
    refuseIf(
        input == null && column != null,
        "--column describes --input. Give a file, or leave it out.");
    refuseIf(
        shard != null && batch != null,
        "--batch picks from the whole campaign. Leave out --shard.");
  }

  private @Nullable WordFile openInput(Core core) {
    if (input == null) {
      return null;
    }
    var reading = new Reading(Objects.requireNonNullElse(format, Format.TEXT), column);
    WordShape shape = WordShape.receivedOf(core.code());
    return WordFile.open(
        input,
        terminal().in(),
        reading,
        reading.format().isBinary() ? shape : shape.unshortened(),
        terminal()::note);
  }

  private Campaign campaign(Core core, @Nullable WordFile file) {
    if (file == null) {
      return Campaign.of(wordsFor(core), seed);
    }
    return Campaign.of(
        Stream.generate(file::next)
            .takeWhile(Objects::nonNull)
            .map(word -> Objects.requireNonNull(word).received())
            .iterator(),
        seed);
  }

  private long wordsFor(Core core) {
    return words != null ? words : Campaign.defaultWords(core);
  }

  private Campaign narrow(Campaign whole) {
    if (shard == null) {
      return batch == null ? whole : whole.batch(batch);
    }
    Matcher parts = SHARD.matcher(shard);
    refuseIf(!parts.matches(), "--shard takes I/N, such as 3/8, not '" + shard + "'.");
    return whole.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** This command, without the options that choose a part of the campaign or say how to report. */
  private List<String> repeatWords(Core core) {
    List<String> command = new ArrayList<>(List.of("fecgen", "cosim"));
    command.addAll(core.flags());
    if (rtl != null) {
      command.add("--rtl=" + rtl);
    }
    if (netlist) {
      command.add("--netlist");
    }
    if (input == null) {
      command.add("--words=" + wordsFor(core));
    } else {
      command.add("--input=" + input);
    }
    if (format != null) {
      command.add("--format=" + format.name().toLowerCase(Locale.ROOT));
    }
    command.add("--seed=" + seed);
    return command;
  }
}
