package fecgen.synth.board;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON object from a user's file. Each complaint names the file and the field. */
public final class Fields {
  /** What a text must match, and that rule in words. */
  public record Rule(String pattern, String wording) {}

  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();
  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");
  private static final long LARGEST_FILE = 16 << 20;
  private static final int LONGEST_SHOWN = 80;

  /** A value takes far more memory than its text, so the marks before them are counted first. */
  private static final int MOST_VALUES = 100_000;

  private final JsonObject json;
  private final String source;
  private final String path;

  Fields(@Nullable JsonElement json, String source, String path) {
    this.source = source;
    this.path = path;
    if (json == null || !json.isJsonObject()) {
      String what = path.isEmpty() ? "the file" : '"' + path.replaceFirst("\\.$", "") + '"';
      throw new InvalidInputException("%s: %s must be a JSON object.".formatted(source, what));
    }
    this.json = json.getAsJsonObject();
  }

  public static Fields read(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE) {
        throw new InvalidInputException(file + " is not a JSON file of at most 16 MiB.");
      }
      String text = decoded(Files.readAllBytes(file));
      if (text.chars().filter(c -> ",[{".indexOf(c) >= 0).count() > MOST_VALUES) {
        throw new InvalidInputException(
            "%s has more than the limit of %d values. Is it the right file?"
                .formatted(file, MOST_VALUES));
      }
      return new Fields(STRICT.fromJson(text, JsonElement.class), file.toString(), "");
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ". Check its permissions.");
    } catch (JsonParseException e) {
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      throw new InvalidInputException(
          file + " is not valid JSON" + (place.find() ? ", near " + place.group() : "") + ".");
    }
  }

  /** Windows PowerShell's {@code >} saves UTF-16, with a byte-order mark. */
  private static String decoded(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    boolean wide = mark == 0xfeff || mark == 0xfffe;
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  /** The user's text, short and safe to print. */
  private static String shown(String text) {
    String start = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return start.replaceAll("\\p{C}", "?");
  }

  /** Refuses other fields, as they are most likely misspelt. */
  Fields only(String... keys) {
    for (String key : json.keySet()) {
      if (!List.of(keys).contains(key)) {
        throw problem(key, "is not a known field. Choose from " + String.join(", ", keys));
      }
    }
    return this;
  }

  boolean has(String key) {
    return json.has(key) && !json.get(key).isJsonNull();
  }

  public Fields object(String key) {
    return new Fields(required(key), source, path + key + ".");
  }

  String text(String key, Rule rule) {
    return textOf(key, required(key), rule);
  }

  @Nullable String optionalText(String key, Rule rule) {
    return has(key) ? text(key, rule) : null;
  }

  public List<String> texts(String key, Rule rule) {
    if (!required(key).isJsonArray()) {
      throw problem(key, "must be a list");
    }
    return json.getAsJsonArray(key).asList().stream().map(item -> textOf(key, item, rule)).toList();
  }

  public int number(String key, int least, int most) {
    JsonElement value = required(key);
    boolean numeric = value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
    double number = numeric ? value.getAsDouble() : Double.NaN;
    if (number != Math.rint(number) || number < least || number > most) {
      throw problem(key, "must be a whole number from %d to %d".formatted(least, most));
    }
    return (int) number;
  }

  /** False if it is absent. */
  boolean flag(String key) {
    if (has(key) && !json.get(key).toString().matches("true|false")) {
      throw problem(key, "must be true or false");
    }
    return has(key) && json.get(key).getAsBoolean();
  }

  InvalidInputException problem(String key, String complaint) {
    return new InvalidInputException(
        "%s: \"%s%s\" %s.".formatted(source, path, shown(key), complaint));
  }

  private JsonElement required(String key) {
    if (!has(key)) {
      throw problem(key, "is missing");
    }
    return json.get(key);
  }

  private String textOf(String key, JsonElement value, Rule rule) {
    if (!value.isJsonPrimitive() || !value.getAsString().matches(rule.pattern())) {
      throw problem(
          key, "has %s, but must be %s".formatted(shown(value.toString()), rule.wording()));
    }
    return value.getAsString();
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
