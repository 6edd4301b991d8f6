package fecgen.cli.coding;

import fecgen.cli.files.Output;
import fecgen.cli.options.CoreMixin;
import fecgen.cli.options.Request;
import fecgen.cli.options.Subcommand;
import fecgen.cli.words.Format;
import fecgen.cli.words.Reading;
import fecgen.cli.words.Word;
import fecgen.cli.words.WordFile;
import fecgen.cli.words.WordShape;
import fecgen.cli.words.WordWriter;
import fecgen.hdlgen.Core;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.tools.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What encode and decode share: a file of words streams through an engine, a batch at a time. */
abstract class WordsCommand extends Subcommand {
  private static final int SYMBOLS_IN_A_BATCH = 1 << 18;
  private static final int MOST_WORDS_IN_A_BATCH = 1 << 12;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The words. Default, or -: standard input.")
  @Nullable Path inputFile;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      order = 1,
      description = "Where to write. Default, or -: standard output.")
  @Nullable Path outputFile;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 2,
      description =
          "Of input and output: text (default), one word a line; hex, as $readmemh reads it; raw, whole bytes a symbol; packed or packed-lsb, bits run together; coe; or mif. Memory files, dumps and arrays are recognised by their content.")
  @Nullable Format format;

  @Option(
      names = "--out-format",
      paramLabel = "FORMAT",
      order = 3,
      description = "Of the output alone. Default: --format, or else coe or mif if FILE ends so.")
  @Nullable Format outFormat;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      order = 4,
      description = "Read this column of a CSV file, a symbol a row.")
  @Nullable String column;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      order = 5,
      description = "model (default), or rtl: the generated Verilog, in Verilator.")
  Engine.Kind engineKind = Engine.Kind.MODEL;

  @Mixin CoreMixin coreOptions = new CoreMixin();

  /** Codes batches of words and writes the results. */
  interface Job {
    void process(List<Word> batch);

    default int mostWordsInABatch() {
      return MOST_WORDS_IN_A_BATCH;
    }

    /** Runs once the output is complete, and gives the exit status. */
    int finish();
  }

  abstract WordShape inputShape(Code code);

  abstract Job job(Code code, Engine engine, Output output, WordWriter writer);

  final Format outputFormat() {
    return Optional.ofNullable(outFormat)
        .or(() -> Optional.ofNullable(format))
        .or(() -> Format.ofFileName(String.valueOf(outputFile)))
        .orElse(Format.TEXT);
  }

  @Override
  public final Integer call() {
    Request request = coreOptions.request();
    Core core = engineKind == Engine.Kind.RTL ? request.core() : null;
    Code code = core == null ? request.code() : core.code();
    var reading = new Reading(Objects.requireNonNullElse(format, Format.TEXT), column);
    // A file of bytes can have any length, so what it is made from or into can too.
    boolean bytes = reading.format().isBinary() || outputFormat().isBinary();
    WordShape shape = bytes ? inputShape(code) : inputShape(code).unshortened();
    noteMisleadingName();
    Progress progress = terminal().progress();
    try (Engine engine =
            core == null
                ? new ModelEngine(code, request.coreOptions())
                : new SimulatedEngine(
                    core, writesToFile() ? Progress.NONE : terminal().progress());
        WordFile input =
            WordFile.open(inputFile, terminal().in(), reading, shape, terminal()::note);
        Output output = openOutput(input)) {
      WordWriter writer =
          WordWriter.of(output, json ? Format.TEXT : outputFormat(), inputShape(code));
      Job job = job(code, engine, output, writer);
      int batchSize = Math.min(job.mostWordsInABatch(), 1 + SYMBOLS_IN_A_BATCH / code.length());
      // A bar would garble results that go to the same screen.
      new Pump(input, job, output, writesToFile() ? progress : Progress.NONE).run(batchSize);
      writer.finish();
      output.commit();
      return job.finish();
    }
  }

  private void noteMisleadingName() {
    Format named = Format.ofFileName(String.valueOf(outputFile)).orElse(outputFormat());
    if (named != outputFormat() && outFormat == null && !json) {
      terminal()
          .note(
              "%s gets --format %s. For a .%s file, add --out-format %3$s."
                  .formatted(outputFile, outputFormat(), named));
    }
  }

  private boolean writesToFile() {
    return outputFile != null && !outputFile.toString().equals("-");
  }

  private Output openOutput(WordFile input) {
    Path target = outputFile != null && writesToFile() ? outputFile : Path.of("/dev/stdout");
    if (input.isSameFileAs(target)) {
      throw new InvalidInputException(
          "the output is the input file, which would be lost. Write to another file.");
    }
    return writesToFile() ? Output.toFile(target) : terminal().out();
  }

  static void writeJson(Output output, String members) {
    output.write("{" + members + "}\n");
  }
}
