package fecgen.synth.board;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.Resources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds boards. */
public final class Boards {
  private static final String RESOURCE = "boards.json";

  private Boards() {}

  public static List<Board> known() {
    String text = Resources.text(Boards.class, RESOURCE);
    return JsonParser.parseString(text).getAsJsonArray().asList().stream()
        .map(json -> BoardFile.read(new Fields(json, RESOURCE, "")))
        .toList();
  }

  /** A known board by its id, or else the board in that file. */
  public static Board find(String idOrFile) {
    List<Board> known = known();
    for (Board board : known) {
      if (board.id().equalsIgnoreCase(idOrFile)) {
        return board;
      }
    }
    if (!Files.isRegularFile(Path.of(idOrFile))) {
      throw new InvalidInputException(
          "'%s' is neither a known board nor a board file. The known ones are %s."
              .formatted(idOrFile, known.stream().map(Board::id).collect(joining(", "))));
    }
    return BoardFile.read(Fields.read(Path.of(idOrFile)));
  }

  /** The same board, with its serial line at another rate. */
  public static Board atBaud(Board board, int baud) {
    if (baud < BoardFile.SLOWEST_BAUD || baud > BoardFile.FASTEST_BAUD) {
      throw new InvalidInputException(
          "--baud is %d, but must be from %d to %d."
              .formatted(baud, BoardFile.SLOWEST_BAUD, BoardFile.FASTEST_BAUD));
    }
    JsonObject json = JsonParser.parseString(board.json()).getAsJsonObject();
    json.getAsJsonObject("uart").addProperty("baud", baud);
    return BoardFile.read(new Fields(json, board.id(), ""));
  }
}
