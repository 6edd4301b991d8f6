package fecgen.cli.synth;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import fecgen.cli.options.Subcommand;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.Table;
import fecgen.synth.Device;
import fecgen.synth.board.Board;
import fecgen.synth.board.Boards;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "boards",
    description = "List the boards that synth --board knows, or print one as a board file.",
    footer = {"  fecgen boards", "  fecgen boards icebreaker > mine.json"})
public final class BoardsCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "BOARD",
      description = "A board to print, or a board file to check.")
  @Nullable String chosen;

  @Override
  public Integer call() {
    if (chosen != null) {
      JsonElement file = JsonParser.parseString(Boards.find(chosen).json());
      report(
          file, new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(file));
    } else if (json) {
      Boards.known().forEach(board -> terminal().printJson(JsonParser.parseString(board.json())));
    } else {
      var table = new Table();
      table.add("Board", "Name", "Family", "Part", "MHz", "Baud");
      for (Board board : Boards.known()) {
        table.add(
            board.id(),
            board.name(),
            board.family().toString(),
            board.part(),
            board.megahertz(),
            String.valueOf(board.baud()));
      }
      terminal().print(table + "\nDevices for synth --device: " + String.join(", ", Device.ids()));
    }
    return ExitStatus.SUCCESS;
  }
}
