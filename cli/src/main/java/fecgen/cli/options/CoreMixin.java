package fecgen.cli.options;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.ListRequest;
import fecgen.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name a code and shape its hardware. */
public final class CoreMixin {
  @Mixin CodeMixin code = new CodeMixin();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      order = 30,
      description = "Prefix of every module and file. Default: from the code.")
  @Nullable String name;

  @Option(names = "--erasures", order = 31, description = "Give the decoder an erasure input.")
  boolean erasures;

  @Option(
      names = "--output",
      paramLabel = "WHAT",
      order = 32,
      description = "What the decoder emits: message (default) or codeword.")
  public CoreOptions.Output output = CoreOptions.DEFAULTS.output();

  @Option(
      names = "--on-failure",
      paramLabel = "HOW",
      order = 33,
      description =
          "flag (default): a failed word's symbols are of no use. passthrough: they are those received.")
  public CoreOptions.OnFailure onFailure = CoreOptions.DEFAULTS.onFailure();

  @Option(
      names = "--optimize",
      paramLabel = "GOAL",
      order = 34,
      description = "area (default) or latency. Neither lowers the throughput.")
  CoreOptions.Optimize optimize = CoreOptions.DEFAULTS.optimize();

  @Option(
      names = "--lanes",
      paramLabel = "P",
      order = 35,
      description = "Symbols a beat. Default: 1.")
  int lanes = CoreOptions.DEFAULTS.lanes();

  @Option(
      names = "--solver",
      paramLabel = "HOW",
      order = 36,
      description =
          "The key-equation solver: berlekamp-welch (Reed-Solomon's default), or syndrome, which is smaller but needs the systematic form. The results are the same.")
  CoreOptions.@Nullable Solver solver;

  @Option(
      names = "--max-cycles",
      paramLabel = "C",
      order = 37,
      description = "Let a word take up to C cycles, for a smaller core. Default: line rate.")
  @Nullable Integer maxCycles;

  @Mixin public RadiusMixin radius = new RadiusMixin();

  public Request request() {
    return new Request(code.options(), options());
  }

  CoreOptions options() {
    if (maxCycles != null && maxCycles < 1) {
      throw new InvalidInputException(
          "--max-cycles %s is not a number of cycles. It must be 1 or more.".formatted(maxCycles));
    }
    var options =
        new CoreOptions(
            name,
            erasures,
            output,
            onFailure,
            optimize,
            lanes,
            solver,
            maxCycles,
            radius.request());
    if (options.list() != null) {
      ListRequest.refuseConflicts(options);
    }
    return options;
  }
}
