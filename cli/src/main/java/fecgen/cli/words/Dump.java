package fecgen.cli.words;

import static fecgen.cli.words.TextSource.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes that xxd, od or hexdump printed. The addresses are checked, so a lost line shows. */
final class Dump implements ByteSymbols.Runs {
  private static final String REDO = " Dump the file again with xxd, or with od -A x -t x1 -v.";

  private final TextInput input;
  private final DumpLine.Style style;

  /** Those that the addresses so far allow. */
  private final List<Integer> addressRadixes;

  private @Nullable DumpLine line;
  private byte[] repeated = new byte[0];
  private long bytesToRepeat;

  /** The input must stand at the dump's first line. */
  Dump(TextInput input) throws IOException {
    this.input = input;
    DumpLine first = parse(Objects.requireNonNull(input.readLine()));
    style =
        first
            .style()
            .orElseThrow(
                () ->
                    input.error(
                        "this kind of dump is unknown, or could be read in more than one way."
                            + REDO));
    addressRadixes = new ArrayList<>(radixesFor(first, style));
    line = first;
  }

  /** od's octal and decimal addresses have seven digits, as do plain hexdump's hex ones. */
  private static List<Integer> radixesFor(DumpLine first, DumpLine.Style style) {
    if (first.xxd() || first.address().length() != 7) {
      return List.of(16);
    }
    boolean onlyOd = first.isSingleSpaced() && (style.radix() == 16) == (style.bytes() == 1);
    return onlyOd ? List.of(8, 10) : List.of(8, 10, 16);
  }

  @Override
  public byte @Nullable [] next() throws IOException {
    if (bytesToRepeat > 0) {
      bytesToRepeat -= repeated.length;
      return repeated;
    }
    DumpLine current = line;
    if (current == null) {
      return null;
    }
    byte[] bytes = bytesOf(current);
    String text = nextText();
    boolean repeats = "*".equals(text);
    text = repeats ? nextText() : text;
    if (text == null) {
      if (repeats || (style.bytes() > 1 && bytes.length > 0)) {
        throw input.error("the dump lacks its last address. Is it cut off?");
      }
      line = null;
      return bytes;
    }
    line = parse(text);
    long step = step(current, line, bytes.length, repeats);
    if (repeats) {
      repeated = bytes;
      bytesToRepeat = step - bytes.length;
    }
    return repeats ? bytes : Arrays.copyOf(bytes, (int) step);
  }

  private long step(DumpLine from, DumpLine to, int length, boolean repeats) {
    addressRadixes.removeIf(
        radix -> {
          long step = to.addressIn(radix) - from.addressIn(radix);
          boolean fits =
              repeats
                  ? length > 0 && step % length == 0
                  : step == length || (to.groups().isEmpty() && step == length - style.bytes() + 1);
          return from.addressIn(radix) < 0 || step <= 0 || !fits;
        });
    if (addressRadixes.isEmpty()) {
      throw input.error(
          "the address %s does not follow on from the line before. Is a line missing?"
              .formatted(quote(to.address())));
    }
    if (repeats && addressRadixes.size() > 1) {
      throw input.error("the addresses may be octal or hex, so the length of * is unknown." + REDO);
    }
    return to.addressIn(addressRadixes.get(0)) - from.addressIn(addressRadixes.get(0));
  }

  private byte[] bytesOf(DumpLine dumped) {
    if (dumped.xxd()) {
      String digits = String.join("", dumped.groups());
      if (!digits.matches("\\p{XDigit}*") || digits.length() % 2 != 0) {
        throw input.error("this line of the dump is not whole bytes in hex.");
      }
      byte[] bytes = HexFormat.of().parseHex(digits);
      if (dumped.isSwapped(bytes)) {
        throw input.error("the characters show that the bytes are swapped, as by xxd -e." + REDO);
      }
      return bytes;
    }
    byte[] bytes = new byte[dumped.groups().size() * style.bytes()];
    for (int i = 0; i < bytes.length; i++) {
      String group = dumped.groups().get(i / style.bytes());
      int value = Numerals.digits(group, style.radix());
      if (value == Numerals.NOT_A_NUMBER || value >> (Byte.SIZE * style.bytes()) != 0) {
        throw input.error(
            "%s is not %s like the rest of the dump."
                .formatted(quote(group), Numerals.nameOf(style.radix())));
      }
      bytes[i] = (byte) (value >> (Byte.SIZE * (i % style.bytes())));
    }
    return bytes;
  }

  private DumpLine parse(String text) {
    return DumpLine.of(text)
        .orElseThrow(() -> input.error(quote(text) + " is not a line of the dump."));
  }

  private @Nullable String nextText() throws IOException {
    for (String text = input.readLine(); text != null; text = input.readLine()) {
      if (!Cells.withoutComment(text).isBlank()) {
        return text.strip();
      }
    }
    return null;
  }
}
