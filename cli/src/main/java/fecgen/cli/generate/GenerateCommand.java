package fecgen.cli.generate;

import fecgen.cli.files.OutputFolder;
import fecgen.cli.files.TextFile;
import fecgen.cli.options.CoreMixin;
import fecgen.cli.options.FolderMixin;
import fecgen.cli.options.Subcommand;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.Table;
import fecgen.cli.terminal.TimingText;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.Packaging;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.delivery.Delivery;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = {
      "Write a Verilog encoder and decoder, with a data sheet and test benches.",
      "Generating into a folder again replaces what fecgen wrote there, and touches nothing else."
    },
    footer = {
      "  fecgen generate --n 255 --k 239 --q 256 --out build/rs",
      "  fecgen generate --preset ccsds --interleave 4 --erasures --name downlink --out ip/downlink"
    })
public final class GenerateCommand extends Subcommand {
  @Mixin FolderMixin destination = new FolderMixin();
  @Mixin CoreMixin coreOptions = new CoreMixin();

  @Option(
      names = "--only",
      paramLabel = "SIDE",
      order = 40,
      description = "Write only the encoder or the decoder.")
  @Nullable Role only;

  @Option(
      names = "--timescale",
      paramLabel = "UNIT/STEP",
      order = 41,
      description = "Put a time scale, such as 1ns/1ps, in each Verilog file.")
  @Nullable String timescale;

  @Option(
      names = "--header",
      paramLabel = "FILE",
      order = 42,
      description = "Put this text, as a comment, at the top of each Verilog file.")
  @Nullable Path header;

  record Report(
      String name,
      String out,
      @Nullable String encoder,
      @Nullable String decoder,
      List<String> files,
      List<String> removed) {}

  @Override
  public Integer call() {
    Core core = coreOptions.request().core();
    var packaging = new Packaging(only, timescale, header == null ? null : TextFile.read(header));
    SortedMap<String, String> files = Delivery.files(core, packaging);
    List<String> removed = destination.folder().write(OutputFolder.utf8(files));
    Path out = destination.path;

    var table = new Table();
    String encoder = only == Role.DECODER ? null : core.encoder().top();
    String decoder = only == Role.ENCODER ? null : core.decoder().top();
    if (encoder != null) {
      table.add("Encoder", encoder, TimingText.of(core.encoder()));
    }
    if (decoder != null) {
      table.add("Decoder", decoder, TimingText.ofDecoder(core));
    }
    // A limit on cycles may do less than the user hoped, so say what it gave.
    String method =
        decoder == null || core.options().maxCycles() == null ? "" : core.decoderMethod() + "\n";
    String stale = removed.isEmpty() ? "" : " and removed " + removed.size() + " stale ones";
    report(
        new Report(
            core.name(), out.toString(), encoder, decoder, List.copyOf(files.keySet()), removed),
        "%sWrote %d files to %s%s. The data sheet is %s"
            .formatted(
                table + method,
                files.size(),
                out.equals(Path.of(".")) ? "this folder" : out,
                stale,
                out.resolve("README.md")));
    return ExitStatus.SUCCESS;
  }
}
