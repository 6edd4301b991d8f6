package fecgen.cli.words;

import fecgen.cli.files.Output;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Writes words in the formats that the readers take. */
public interface WordWriter {
  /** In {@link Format#holdsErasures some formats}, a symbol may be {@link #ERASED}. */
  void write(int[] symbols);

  /** Call it after the last word. */
  default void finish() {}

  int ERASED = SymbolStream.ERASED;

  static WordWriter of(Output out, Format format, WordShape shape) {
    return switch (format) {
      case TEXT -> symbols -> writeLine(out, symbols, "?", Integer::toString);
      case HEX -> symbols -> writeLine(out, symbols, "x".repeat(shape.digitsIn(16)), shape::inHex);
      case RAW -> symbols -> out.write(bytesOf(symbols, shape.bytesPerSymbol()));
      case PACKED, PACKED_LSB -> symbols -> out.write(Packing.of(format, shape).pack(symbols));
      case COE -> new CoeWriter(out, shape);
      case MIF -> new MifWriter(out, shape);
    };
  }

  private static void writeLine(
      Output out, int[] symbols, String erasure, IntFunction<String> spelling) {
    var line = new StringJoiner(" ", "", "\n");
    for (int symbol : symbols) {
      line.add(symbol == ERASED ? erasure : spelling.apply(symbol));
    }
    out.write(line.toString());
  }

  private static byte[] bytesOf(int[] symbols, int bytesPerSymbol) {
    byte[] bytes = new byte[symbols.length * bytesPerSymbol];
    // A loop with no stride runs several times as fast.
    if (bytesPerSymbol == 1) {
      for (int i = 0; i < symbols.length; i++) {
        bytes[i] = (byte) symbols[i];
      }
      return bytes;
    }
    for (int b = 0; b < bytesPerSymbol; b++) {
      for (int i = 0; i < symbols.length; i++) {
        bytes[i * bytesPerSymbol + b] = (byte) (symbols[i] >> (8 * b));
      }
    }
    return bytes;
  }
}
