package fecgen.synth.bitstream;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.delivery.Delivery;
import fecgen.hdlgen.verilog.Templates;
import fecgen.model.InvalidInputException;
import fecgen.synth.Attempt;
import fecgen.synth.Yosys;
import fecgen.synth.board.Board;
import fecgen.synth.board.Boards;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** All the text that a core needs to become a bitstream for a board. */
public final class BoardProject {
  /** The board's description, from which a folder can be built again wherever it is. */
  private static final String BOARD_FILE = "board/board.json";

  static final String SCRIPT = "board/build.sh";

  private final Core core;
  private final Board board;
  private final Recipe recipe;
  private final SortedMap<String, String> verilog = new TreeMap<>();

  public BoardProject(Core core, Board board) {
    if (!core.decoder().timing().isFixed()) {
      throw new InvalidInputException(
          "--radius cannot be combined with --board, since the serial link carries one packet a word. Use --device.");
    }
    this.core = core;
    this.board = board;
    recipe = Recipe.of(board, core.name(), top());
    core.rtl().forEach((file, text) -> verilog.put("rtl/" + file, text));
    BoardTop.render(core, board, command())
        .forEach((file, text) -> verilog.put("board/" + file, text));
  }

  public Core core() {
    return core;
  }

  public Board board() {
    return board;
  }

  public String top() {
    return topOf(core);
  }

  public static String topOf(Core core) {
    return BoardTop.name(core);
  }

  /** The bitstream's path in the folder. */
  public String bitstream() {
    return recipe.bitstream();
  }

  /** The text of the core's and the board's modules, by path. */
  public SortedMap<String, String> verilog() {
    return new TreeMap<>(verilog);
  }

  /** What {@code generate} writes, and the folder {@code board}. */
  public SortedMap<String, String> files() {
    SortedMap<String, String> files = new TreeMap<>(Delivery.files(core));
    files.putAll(verilog);
    recipe
        .templates()
        .forEach((path, template) -> files.put(path, render(template, Attempt.USUAL)));
    files.put(SCRIPT, script(Attempt.USUAL));
    files.put(BuildRecord.FILE, new BuildRecord(core.flags(), board).json());
    if (!isKnown()) {
      files.put(BOARD_FILE, board.json() + "\n");
    }
    return files;
  }

  String script(Attempt attempt) {
    return render("build", attempt);
  }

  private String render(String template, Attempt attempt) {
    return Templates.render(
        "board/" + template,
        Map.of(
            "board", board,
            "name", core.name(),
            "top", top(),
            "sources", verilog.keySet(),
            "bitstream", bitstream(),
            "command", command(),
            "lines", scriptLines(attempt)));
  }

  Recipe recipe() {
    return recipe;
  }

  private boolean isKnown() {
    return Boards.known().contains(board);
  }

  private String command() {
    return "fecgen synth %s --board %s --out ."
        .formatted(String.join(" ", core.flags()), isKnown() ? board.id() : BOARD_FILE);
  }

  private List<String> scriptLines(Attempt attempt) {
    List<String> lines = new ArrayList<>();
    if (recipe.fromYosys()) {
      String script = board.family().script(top(), Yosys.netlistOf(top()), attempt.yosysOptions());
      lines.add(
          "yosys -p \""
              + script.replace("$", "\\$")
              + "\" \\\n  "
              + String.join(" \\\n  ", verilog.keySet()));
    }
    recipe.steps().forEach(step -> lines.add(step.shellLine(attempt)));
    return lines;
  }
}
