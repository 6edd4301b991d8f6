package fecgen.hdlgen.serial;

import fecgen.hdlgen.serial.Operand.Mode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The loops that a serial core runs on each codeword, and the constants that they read. */
public final class Program {
  /** Instructions that run {@code turns} times. A {@code purpose} heads it in the listing. */
  public record Loop(String purpose, int turns, List<Instruction> body) {}

  private final List<Loop> loops = new ArrayList<>();
  private final List<Integer> constants = new ArrayList<>();
  private final Map<String, String> meanings = new HashMap<>();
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
  Operand table(String name, String meaning, List<Integer> elements) {
    meanings.put(name, meaning);
    int address = Collections.indexOfSubList(constants, elements);
    if (address < 0) {
      address = constants.size();
      constants.addAll(elements);
    }
    return Operand.vector(name, address).with(Mode.FIXED);
  }

  Operand constant(String name, int element) {
    return Operand.scalar(
            name, table(name, "any entry with that value", List.of(element)).address())
        .with(Mode.FIXED);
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

  /** A line for each name that the instructions use, with the lowest address that they give it. */
  public List<String> legend() {
    Map<String, Operand> lowest = new LinkedHashMap<>();
    loops.stream()
        .flatMap(loop -> loop.body().stream())
        .flatMap(instruction -> instruction.operands().stream())
        .filter(operand -> !operand.equals(Operand.ONE) && !operand.equals(Operand.NOTHING))
        .forEach(it -> lowest.merge(it.name(), it, (a, b) -> a.address() <= b.address() ? a : b));
    return lowest.values().stream()
        .sorted(
            Comparator.comparing((Operand it) -> meanings.containsKey(it.name()))
                .thenComparing(Operand::address))
        .map(
            it -> {
              String meaning = meanings.get(it.name());
              return "%s %5d  %s%s"
                  .formatted(
                      meaning == null ? "RAM" : "ROM",
                      it.address(),
                      it.name(),
                      meaning == null ? "" : ": " + meaning);
            })
        .toList();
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
