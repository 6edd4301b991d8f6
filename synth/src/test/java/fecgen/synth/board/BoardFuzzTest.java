package fecgen.synth.board;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The known boards' files: saved in other ways, with fields changed, and with bytes mangled. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BoardFuzzTest {
  private static final List<Board> KNOWN = Boards.known();
  private static final List<String> VALUES =
      List.of(
          "null",
          "true",
          "0",
          "-1",
          "35",
          "1.5",
          "1e999",
          "12000000",
          "2147483648",
          "[]",
          "[[]]",
          "[null]",
          "[\"1\", \"1\"]",
          "[7]",
          "{}",
          "\"\"",
          "\"A1\"",
          "\"ecp5\"",
          "\"max10\"",
          "\"ice40\"",
          "\"a\\nb\"",
          "\"\\u009b\"",
          "\"$(a)\"",
          "\"%s\"",
          '"' + "a".repeat(999) + '"');

  private final Random random = new Random(1);

  @TempDir Path folder;

  @Test
  void aQuickRun() throws IOException {
    fuzz(300);
  }

  @Tag("full")
  @Test
  void aLongRun() throws IOException {
    fuzz(10_000);
  }

  private void fuzz(int rounds) throws IOException {
    var pretty = new GsonBuilder().setPrettyPrinting().create();
    for (int round = 0; round < rounds; round++) {
      Board board = pick(KNOWN);
      JsonObject json = JsonParser.parseString(board.json()).getAsJsonObject();
      String text = pretty.toJson(json).replace("\n", pick(List.of("\n", "\r\n", "\t")));
      String charset = pick(List.of("UTF-8", "UTF-16LE", "UTF-16BE"));
      String mark = charset.equals("UTF-8") && random.nextBoolean() ? "" : "\ufeff";
      assertThat(read((mark + text).getBytes(Charset.forName(charset)))).isEqualTo(board);
      readsOrRefuses(mangle(board.json()));
      changeAField(json);
      readsOrRefuses(json.toString().getBytes(UTF_8));
    }
  }

  @Test
  void aFileHasLimits() throws IOException {
    Board board = KNOWN.get(0);
    int room = (16 << 20) - board.json().getBytes(UTF_8).length;
    assertThat(read((board.json() + " ".repeat(room)).getBytes(UTF_8))).isEqualTo(board);
    assertRefused(board.json() + " ".repeat(room + 1), "at most 16 MiB");
    assertRefused("[" + "0,".repeat(99_999) + "0]", "must be a JSON object");
    assertRefused("[" + "0,".repeat(100_000) + "0]", "limit of 100000 values");
    assertRefused("{\"id\":" + "[".repeat(40_000) + "]".repeat(40_000) + "}", "not valid JSON");
  }

  private void assertRefused(String text, String complaint) {
    assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(complaint);
  }

  /** Whatever is accepted goes into scripts and pin files, so it must be plain and make sense. */
  private void readsOrRefuses(byte[] file) throws IOException {
    String shown = new String(file, ISO_8859_1);
    try {
      Board board = read(file);
      assertThat(board.pins().stream().map(Pin::site)).as(shown).doesNotHaveDuplicates();
      for (Pin pin : board.pins()) {
        assertThat(pin.site()).matches("[A-Z0-9]+");
      }
      assertThat(board.id() + board.part() + board.housing()).matches("[\\w/-]+");
      assertThat((double) board.clockHz() / board.cyclesPerBit() / board.baud())
          .isBetween(0.98, 1.02);
      assertThat(read(board.json().getBytes(UTF_8))).as(shown).isEqualTo(board);
    } catch (InvalidInputException e) {
      assertThat(String.valueOf(e.getMessage()).replace(folder.toString(), ""))
          .as(shown)
          .matches("(.board.json|\\S+ cannot make)\\P{Cc}{10,300}\\.");
    } catch (RuntimeException e) {
      throw new AssertionError(shown, e);
    }
  }

  private Board read(byte[] file) throws IOException {
    return BoardFile.read(Fields.read(Files.write(folder.resolve("board.json"), file)));
  }

  private void changeAField(JsonObject json) {
    String key = pick(List.copyOf(json.keySet()));
    JsonElement value = JsonParser.parseString(pick(VALUES));
    if (json.get(key) instanceof JsonObject inner && random.nextInt(4) > 0) {
      changeAField(inner);
    } else if (random.nextInt(6) == 0) {
      json.remove(key);
    } else {
      json.add(random.nextInt(6) == 0 ? pick(List.of("die", "hold_high", "\033")) : key, value);
    }
  }

  private byte[] mangle(String text) {
    var bytes = new StringBuilder(random.nextInt(10) == 0 ? "" : text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(bytes.length() + 1);
      bytes.replace(from, from + random.nextInt(3), "" + (char) random.nextInt(256));
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
