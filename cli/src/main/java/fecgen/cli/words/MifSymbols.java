package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Intel's memory initialization file. Later entries overwrite earlier ones, so it is read whole.
 */
final class MifSymbols implements SymbolStream {
  static final int DEEPEST = 1 << 22;

  private static final Map<String, Integer> RADIXES =
      Map.of("BIN", 2, "OCT", 8, "DEC", 10, "UNS", 10, "HEX", 16);
  private static final List<Tokens.Comment> COMMENTS =
      List.of(new Tokens.Comment("--", "\n"), new Tokens.Comment("%", "%"));

  private final TextInput input;
  private final Tokens tokens;
  private final Map<String, String> settings =
      new HashMap<>(Map.of("ADDRESS_RADIX", "HEX", "DATA_RADIX", "HEX"));
  private int @Nullable [] memory;
  private int address;

  MifSymbols(TextInput input) {
    this.input = input;
    tokens = new Tokens(input.source(), "=:;[].", COMMENTS);
  }

  @Override
  public int next() throws IOException {
    if (memory == null) {
      readSettings();
      memory = readContent();
    }
    return address < memory.length ? memory[address++] : END;
  }

  private void readSettings() throws IOException {
    for (String key = token(); !key.equals("CONTENT"); key = token()) {
      expect("=");
      settings.put(key, token());
      expect(";");
    }
    expect("BEGIN");
  }

  private int[] readContent() throws IOException {
    int[] content = new int[size("DEPTH", DEEPEST)];
    var given = new BitSet();
    for (String start = token(); !start.equals("END"); start = token()) {
      boolean isRange = start.equals("[");
      int first = addressOf(isRange ? token() : start, content.length);
      int last = first;
      if (isRange) {
        expect(".");
        expect(".");
        last = addressOf(token(), content.length);
        expect("]");
      }
      expect(":");
      int[] values = values(content.length - first);
      int count = isRange ? last - first + 1 : values.length;
      if (count < values.length) {
        throw input.error("the range has fewer addresses than values.");
      }
      for (int i = 0; i < count; i++) {
        content[first + i] = values[i % values.length];
      }
      given.set(first, first + count);
    }
    int missing = content.length - given.cardinality();
    if (missing > 0) {
      input.note(
          "%d of the %d addresses have no value, and read as 0."
              .formatted(missing, content.length));
    }
    return content;
  }

  private int[] values(int room) throws IOException {
    int radix = radix("DATA_RADIX");
    int width = size("WIDTH", 1 << 16);
    IntStream.Builder values = IntStream.builder();
    int count = 0;
    for (String value = token(); count == 0 || !value.equals(";"); value = token()) {
      if (++count > room) {
        throw input.error("the values run past DEPTH.");
      }
      values.add(radix == 10 ? input.signed(value, width) : input.symbolIn(radix, value));
    }
    return values.build().toArray();
  }

  private int addressOf(String text, int depth) {
    int value = Numerals.digits(text, radix("ADDRESS_RADIX"));
    if (value == Numerals.NOT_A_NUMBER || value >= depth) {
      throw input.error("%s is not an address below DEPTH, %d.".formatted(quote(text), depth));
    }
    return value;
  }

  private int radix(String key) {
    Integer radix = RADIXES.get(settings.getOrDefault(key, ""));
    if (radix == null) {
      throw input.error(key + " must be BIN, OCT, DEC, UNS or HEX.");
    }
    return radix;
  }

  private int size(String key, int most) {
    int value = Numerals.digits(settings.getOrDefault(key, ""), 10);
    if (value == Numerals.NOT_A_NUMBER || value > most) {
      throw input.error("%s must be set before CONTENT, to at most %d.".formatted(key, most));
    }
    return value;
  }

  private void expect(String wanted) throws IOException {
    String found = token();
    if (!found.equals(wanted)) {
      throw input.error("a .mif file needs '%s' here, not %s.".formatted(wanted, quote(found)));
    }
  }

  private String token() throws IOException {
    String token = tokens.next();
    if (token.isEmpty()) {
      throw input.error("the file stops before END. Is it cut off?");
    }
    return token.toUpperCase(Locale.ROOT);
  }
}
