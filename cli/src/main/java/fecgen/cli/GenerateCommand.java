package fecgen.cli;

import fecgen.cli.files.OutputFolder;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.Delivery;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
final class GenerateCommand extends Subcommand {
  @Mixin FolderMixin destination = new FolderMixin();
  @Mixin CodeMixin codeOptions = new CodeMixin();
  @Mixin CoreMixin coreOptions = new CoreMixin();

  record Report(
      String name,
      String out,
      String encoder,
      String decoder,
      List<String> files,
      List<String> removed) {}

  @Override
  public Integer call() {
    Core core = coreOptions.with(codeOptions).core();
    SortedMap<String, String> files = Delivery.files(core);
    List<String> removed = destination.folder().write(OutputFolder.utf8(files));
    Path out = destination.path;

    var table = new Table();
    table.add("Encoder", core.encoder().top(), InfoCommand.timingOf(core.encoder()));
    table.add("Decoder", core.decoder().top(), InfoCommand.decoderTimingOf(core));
    String stale = removed.isEmpty() ? "" : " and removed " + removed.size() + " stale ones";
    report(
        new Report(
            core.name(),
            out.toString(),
            core.encoder().top(),
            core.decoder().top(),
            List.copyOf(files.keySet()),
            removed),
        "%sWrote %d files to %s%s. The data sheet is %s"
            .formatted(table, files.size(), out, stale, out.resolve("README.md")));
    return ExitStatus.SUCCESS;
  }
}
