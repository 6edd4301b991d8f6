package fecgen.synth.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import fecgen.synth.GateLevel;
import fecgen.synth.Workspace;
import fecgen.synth.board.Board;
import fecgen.synth.board.Pin;
import fecgen.tools.MissingToolException;
import fecgen.tools.Programs;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns an iCE40 bitstream back into Verilog, knowing only which pins the board has wired. */
final class Unpacker {
  static final String TOP = "chip";

  private static final Pattern HEADER = Pattern.compile("module chip \\((.*)\\);");

  private Unpacker() {}

  /** Returns the paths in the workspace of the netlist and of the block RAM's model. */
  static List<String> unpack(Workspace work, byte[] bitstream, Board board) throws IOException {
    Path converter =
        Programs.find("icebox_vlog")
            .orElseThrow(
                () ->
                    new MissingToolException(
                        Tool.ICEPACK,
                        "icebox_vlog is needed to unpack a bitstream, but is not on the PATH. On"
                            + " Debian or Ubuntu: sudo apt-get install fpga-icestorm"));
    Files.write(work.resolve("chip.bin"), bitstream);
    try {
      work.run(
          "unpacking the bitstream",
          Subprocess.of(Tool.ICEPACK).arguments("-u", "chip.bin", "chip.asc"),
          "iceunpack");
    } catch (ToolFailedException e) {
      if (e.wasStopped()) {
        throw e;
      }
      throw new BoardFault(
          "the bitstream is damaged, or not for an iCE40. Run synth again. " + e.getMessage());
    }
    requireChip(Files.readString(work.resolve("chip.asc"), ISO_8859_1), board);

    String pins =
        board.pins().stream()
            .map(pin -> "set_io " + pin.port() + " " + pin.site() + "\n")
            .collect(joining());
    work.add(Map.of("chip.pcf", pins));
    work.capture(
        "turning the bitstream into a netlist",
        Subprocess.of(converter)
            .arguments("-s", "-n", TOP, "-p", "chip.pcf", "-d", housing(board), "chip.asc"),
        "chip.v");
    String netlist = Files.readString(work.resolve("chip.v"), ISO_8859_1);
    requirePins(netlist, board);
    work.add(Map.of("chip.v", withPortsApart(netlist), "cells.v", GateLevel.cellModels()));
    return List.of("chip.v", "cells.v");
  }

  /**
   * icebox_vlog declares each port again as a net, which is legal only after an old-style header.
   */
  private static String withPortsApart(String netlist) {
    return HEADER
        .matcher(netlist)
        .replaceFirst(
            header -> {
              String ports = header.group(1);
              String names = ports.replaceAll("(input|output|inout) ", "");
              return "module %s (%s);\n%s;".formatted(TOP, names, ports.replace(',', ';'));
            });
  }

  /** A 4K part is an 8K die in a package with other pins. */
  private static String housing(Board board) {
    return board.housing().toLowerCase(Locale.ROOT) + (board.part().endsWith("4K") ? ":4k" : "");
  }

  private static void requireChip(String text, Board board) {
    String die =
        board.part().substring(7).toLowerCase(Locale.ROOT).replace("4k", "8k").replace("3k", "5k");
    if (text.lines().noneMatch(line -> line.strip().equals(".device " + die))) {
      throw new BoardFault(
          "wrong bitstream: it is for another chip than the %s of %s."
              .formatted(board.part(), board.id()));
    }
  }

  private static void requirePins(String netlist, Board board) {
    for (Pin pin : board.pins()) {
      if (netlist.contains("unmatched port '" + pin.port() + "'")) {
        throw new BoardFault(
            "wrong bitstream: it does not use pin %s, which is %s on %s."
                .formatted(pin.site(), pin.port(), board.id()));
      }
    }
  }
}
