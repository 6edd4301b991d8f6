package fecgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fecgen.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of fecgen inside the test's own process. */
@SuppressWarnings("ArrayRecordComponent")
record Run(int status, byte[] bytes, String err) {
  /** The {@code line} is cut at spaces; each of {@code more} stays one argument. */
  static Run of(String line, Object... more) {
    return fed("", line, more);
  }

  static Run fed(String input, String line, Object... more) {
    return fed(input.getBytes(UTF_8), line, more);
  }

  static Run fed(byte[] input, String line, Object... more) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    String[] arguments =
        Stream.concat(
                Arrays.stream(line.split(" ", -1)).filter(word -> !word.isEmpty()),
                Arrays.stream(more).map(String::valueOf))
            .toArray(String[]::new);
    int status =
        Main.run(
            new Terminal(
                new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false),
            arguments);
    return new Run(status, out.toByteArray(), err.toString(UTF_8));
  }

  String out() {
    return new String(bytes, UTF_8);
  }

  JsonObject json() {
    return JsonParser.parseString(out()).getAsJsonObject();
  }

  List<JsonObject> jsonLines() {
    return out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }
}
