package fecgen.cli.words;

import fecgen.cli.files.Output;
import fecgen.model.InvalidInputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Intel's memory initialization file. It starts with its depth, so the symbols wait to the end. */
final class MifWriter implements WordWriter {
  private final Output out;
  private final WordShape shape;
  private final IntStream.Builder memory = IntStream.builder();
  private int depth;

  MifWriter(Output out, WordShape shape) {
    this.out = out;
    this.shape = shape;
  }

  @Override
  public void write(int[] symbols) {
    depth += symbols.length;
    if (depth > MifSymbols.DEEPEST) {
      throw new InvalidInputException(
          "a .mif file has a limit of %d symbols. Split the input, or use another format."
              .formatted(MifSymbols.DEEPEST));
    }
    Arrays.stream(symbols).forEach(memory);
  }

  @Override
  public void finish() {
    out.write(
        "WIDTH=%d;\nDEPTH=%d;\nADDRESS_RADIX=HEX;\nDATA_RADIX=HEX;\nCONTENT BEGIN\n"
            .formatted(shape.bits(), depth));
    int[] symbols = memory.build().toArray();
    for (int address = 0; address < depth; address++) {
      out.write(
          "  " + Integer.toHexString(address) + " : " + shape.inHex(symbols[address]) + ";\n");
    }
    out.write("END;\n");
  }
}
