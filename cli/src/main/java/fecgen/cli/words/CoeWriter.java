package fecgen.cli.words;

import fecgen.cli.files.Output;
import java.util.Arrays;

/** AMD's coefficient file, with a symbol in each entry and a word on each line. */
final class CoeWriter implements WordWriter {
  private final Output out;
  private final WordShape shape;
  private boolean started;

  CoeWriter(Output out, WordShape shape) {
    this.out = out;
    this.shape = shape;
  }

  @Override
  public void write(int[] symbols) {
    String word = String.join(", ", Arrays.stream(symbols).mapToObj(shape::inHex).toList());
    append((started ? ",\n" : "") + word);
  }

  @Override
  public void finish() {
    append(";\n");
  }

  private void append(String text) {
    String head = started ? "" : "memory_initialization_radix=16;\nmemory_initialization_vector=\n";
    started = true;
    out.write(head + text);
  }
}
