package fecgen.hdlgen.family.hamming;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Memories;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.pipeline.WordShape;
import fecgen.hdlgen.verilog.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A matrix with a row for each check symbol and a column for each position, cut into beats.
 *
 * @param name what the Verilog's comments call it
 */
public record Matrix(String name, WordShape word, IntFunction<int[]> column) {
  /** What the template of each block that reads the matrix sees. */
  public record User(Matrix matrix, WordShape word, int distance, boolean erasures) {}

  /** Whether a word is one beat, so that no table is needed. */
  public boolean isConstant() {
    return word.beats() == 1;
  }

  /** One beat's part of a row. Spare lanes have 0. */
  public List<Integer> row(int beat, int row) {
    return Syntax.between(beat * word.lanes(), (beat + 1) * word.lanes()).stream()
        .map(position -> position < word.length() ? column.apply(position)[row] : 0)
        .toList();
  }

  /** Adds a block that multiplies the beats of {@code in} with their columns. */
  Block user(
      Pipeline pipeline, String block, String purpose, User values, Stream in, int earliest) {
    Framing framing = in.framing();
    int time =
        Math.max(Math.max(earliest, in.data().time()), framing.time() + (isConstant() ? 0 : 1));
    Signal rows = isConstant() ? null : table(pipeline, block + "_matrix", framing, time);
    Block user = pipeline.add(block, "hamming/" + block, purpose, values).unproved().at(time);
    if (rows != null) {
      user.in("valid", framing.valid()).in("last", framing.last()).in("rows", rows);
    }
    return user.in("data", in.data());
  }

  /** The product of the matrix and the word so far, {@code latency} cycles after its first beat. */
  Signal product(Pipeline pipeline, String purpose, Stream in, int latency) {
    return user(pipeline, "matrix_product", purpose, new User(this, word, 0, false), in, 0)
        .out("sum", pipeline.elementBits(word.checks()), latency);
  }

  private Signal table(Pipeline pipeline, String block, Framing framing, int time) {
    List<Integer> elements = new ArrayList<>();
    for (int beat = 0; beat < word.beats(); beat++) {
      for (int row = 0; row < word.checks(); row++) {
        elements.addAll(row(beat, row));
      }
    }
    String contents =
        word.lanes() == 1
            ? "each position's column of %s.".formatted(name)
            : "each beat's columns of %s, row by row.".formatted(name);
    return new Memories(pipeline.over(pipeline.field(), word.checks() * word.lanes()))
        .table(block, contents, elements, framing, time);
  }
}
