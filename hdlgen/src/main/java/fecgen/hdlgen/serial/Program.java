package fecgen.hdlgen.serial;

import fecgen.hdlgen.serial.Operand.Mode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The loops that a serial core runs on each codeword, and the constants that they read. */
public final class Program {
  /** Instructions that run {@code turns} times. A {@code purpose} heads it in the listing. */
  public record Loop(String purpose, int turns, List<Instruction> body) {}

  /** A run of the constant ROM. */
  public record Table(String name, int address, int length) {}

  private final List<Loop> loops = new ArrayList<>();
  private final List<Integer> constants = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private String purpose = "";

  /** Says what the instructions from here on are for. */
  void explain(String sentence) {
    purpose = sentence;
  }

  void add(Instruction... body) {
    repeat(1, body);
  }

  void repeat(int turns, Instruction... body) {
    if (turns > 0) {
      loops.add(new Loop(purpose, turns, List.of(body)));
      purpose = "";
    }
  }

  /** A vector in the ROM, which shares its place with any that holds the same. */
  Operand table(String name, List<Integer> elements) {
    int address = Collections.indexOfSubList(constants, elements);
    if (address < 0) {
      address = constants.size();
      constants.addAll(elements);
      tables.add(new Table(name, address, elements.size()));
    }
    return Operand.vector(name, address).with(Mode.FIXED);
  }

  Operand constant(String name, int element) {
    return Operand.scalar(name, table(name, List.of(element)).address()).with(Mode.FIXED);
  }

  /** result = z. */
  Instruction copy(Operand result, Operand z, int length) {
    return Instruction.of(result, Operand.ONE, constant("0", 0), z, length);
  }

  Instruction clear(Operand result, int length) {
    return Instruction.fill(result, constant("0", 0), length);
  }

  Instruction setToOne(Operand result, int length) {
    return Instruction.fill(result, constant("1", 1), length);
  }

  public List<Loop> loops() {
    return List.copyOf(loops);
  }

  public List<Integer> constants() {
    return List.copyOf(constants);
  }

  public List<Table> tables() {
    return List.copyOf(tables);
  }

  int instructions() {
    return loops.stream().mapToInt(loop -> loop.body().size()).sum();
  }

  long cycles() {
    return loops.stream()
        .flatMapToLong(loop -> loop.body().stream().mapToLong(each -> each.cycles(loop.turns())))
        .sum();
  }
}
