package fecgen.synth.bitstream;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.primitive.Primitives;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.synth.board.Board;
import fecgen.synth.link.Identity;
import fecgen.synth.link.SymbolFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The Verilog around a core on a board: serial link, self-test, reset and LEDs. */
final class BoardTop {
  private static final List<String> PARTS =
      List.of(
          "link",
          "uart_rx",
          "uart_tx",
          "crc",
          "deframer",
          "framer",
          "request",
          "store",
          "reply",
          "identity",
          "self_test");

  private BoardTop() {}

  static String name(Core core) {
    return core.name() + "_board";
  }

  /** The text of each module, by file name. */
  static SortedMap<String, String> render(Core core, Board board, String command) {
    var test = new SelfTest(core);
    List<String> identity = literals(Identity.of(core.flags()));
    int identityBits = Syntax.bitsFor(identity.size() + 1);
    Map<String, Object> values = new HashMap<>();
    values.put("top", name(core));
    values.put("title", core.title());
    values.put("board", board);
    values.put("encoder", core.encoder());
    values.put("decoder", core.decoder());
    values.put("dataBits", core.decoder().lanes() * core.decoder().symbolBits());
    values.put("link", SymbolFormat.of(core));
    values.put("test", test);
    values.put("version", Identity.PROTOCOL);
    values.put("identity", identity);
    values.put("identityBits", identityBits);
    values.put("identitySpan", 1 << identityBits);

    var library = new Library(core.name(), command, core.code().field());
    values.put("lib", new Primitives(library));
    library.add("board", "board/top", values);
    PARTS.forEach(part -> library.add("board_" + part, "board/" + part, values));
    if (test.errors() > 0) {
      library.add("board_damage", "board/damage", values);
    }
    // A primitive that the core uses too is in rtl/ already.
    SortedMap<String, String> files = new TreeMap<>(library.files());
    files.keySet().removeAll(core.rtl().keySet());
    return files;
  }

  private static List<String> literals(Identity identity) {
    List<String> literals = new ArrayList<>();
    for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      literals.add(Syntax.hex(Byte.SIZE, (identity.checksum() >>> shift) & 0xff));
    }
    identity.text().chars().forEach(letter -> literals.add("\"" + (char) letter + "\""));
    return literals;
  }
}
