package fecgen.cli.prove;

import fecgen.cli.files.FileProblem;
import fecgen.cli.files.OutputFolder;
import fecgen.cli.options.CoreMixin;
import fecgen.cli.options.Subcommand;
import fecgen.cli.terminal.StepNotes;
import fecgen.formal.Prover;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.CoreFiles;
import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prove",
    description = {
      "Check the encoder and decoder formally, with Yosys and ABC.",
      "Covers the stream rules, the queues, the field units and, for small codes, the whole chain."
          + " Exits 1 unless every property that it tries is proved."
    },
    footer = {
      "  fecgen prove --n 255 --k 239 --q 256",
      "  fecgen prove --preset dvb --rtl build/dvb --out build/dvb-proof",
      "  fecgen prove --n 7 --k 3 --q 8 --only chain.first_word --timeout 600"
    })
public final class ProveCommand extends Subcommand {
  private static final int DEFAULT_SECONDS = 120;
  private static final int MOST_SECONDS = 1_000_000;

  @Mixin CoreMixin coreOptions = new CoreMixin();

  @Option(
      names = "--rtl",
      paramLabel = "DIR",
      order = 60,
      description = "Check this folder from generate as it is, edits included.")
  @Nullable Path rtl;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      order = 61,
      description = "Only these properties, such as decoder.no_word_lost, no_word_lost or field.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 62,
      description = "The time for each property (default: " + DEFAULT_SECONDS + ").")
  int timeout = DEFAULT_SECONDS;

  @Option(
      names = "--allow-bounded",
      order = 63,
      description = "Exit 0 even if some properties were shown only for a number of cycles.")
  boolean allowBounded;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      order = 64,
      description = "Keep the harnesses, scripts and traces in this folder.")
  @Nullable Path out;

  @Option(
      names = "--force",
      order = 65,
      description = "Give up files in the way: yours, and fecgen's that were edited.")
  boolean force;

  @Override
  public Integer call() {
    if (timeout < 1 || timeout > MOST_SECONDS) {
      throw new InvalidInputException(
          "--timeout takes 1 to %s seconds, not %s.".formatted(MOST_SECONDS, timeout));
    }
    Core core = coreOptions.request().core();
    noteMissingSide(rtl, core);
    CoreFiles sources = rtl == null ? CoreFiles.generated(core) : CoreFiles.read(rtl, core);
    Prover prover = new Prover(core, sources, only);
    if (out != null) {
      checkFolder(out, prover);
    }
    Prover.Report report = prover.run(Duration.ofSeconds(timeout), StepNotes.on(terminal()));
    Path folder = out != null || report.traces().isEmpty() ? out : temporaryFolder();
    if (folder != null) {
      SortedMap<String, byte[]> files = prover.files();
      files.putAll(OutputFolder.utf8(report.traces()));
      new OutputFolder(folder, force).write(files);
    }
    ProveResult result = ProveResult.of(core.name(), report.findings(), folder);
    report(result, result.text());
    return result.exitStatus(allowBounded);
  }

  /** A folder holds the output of one command, so this would remove a generated core's files. */
  private void checkFolder(Path folder, Prover prover) {
    if (Files.isDirectory(folder.resolve("rtl"))
        && !Files.isDirectory(folder.resolve("harness"))
        && Files.exists(folder.resolve("README.md"))) {
      throw new InvalidInputException(
          folder + " holds a generated core. Give the proofs an --out of their own.");
    }
    SortedMap<String, byte[]> files = prover.files();
    prover.tracePaths().forEach(path -> files.put(path, new byte[1]));
    new OutputFolder(folder, force).check(files);
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("fecgen-counterexample-");
    } catch (IOException e) {
      throw FileProblem.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
