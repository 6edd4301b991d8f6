package fecgen.hdlgen.serial;

import fecgen.hdlgen.algebraic.PointSet;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.verilog.Syntax;
import java.util.List;

/** One side of a serial core: its program, its memory and its schedule. */
public record SerialPlan(Program program, MemoryMap memory, boolean erasures) {
  /** From an element's address to its place on the output. */
  private static final int READ_CYCLES = 2;

  public static SerialPlan ofEncoder(PointSet points, int depth) {
    int k = points.code().dimension();
    boolean systematic = points.code().isSystematic();
    int workspace = systematic ? 0 : k;
    var memory = new MemoryMap(points.code().length(), k, depth, 0, workspace);
    Program program = new Program();
    Coding coding = new Coding(program, memory, points);
    if (systematic) {
      coding.complete();
    } else {
      coding.evaluate();
    }
    return new SerialPlan(program, memory, false);
  }

  public static SerialPlan ofDecoder(PointSet points, int depth, CoreOptions options) {
    int n = points.code().length();
    int k = points.code().dimension();
    boolean interpolates = !options.emitsCodeword() && !points.code().isSystematic();
    int degree = Math.max(1, (n - k) / (options.erasures() ? 1 : 2));
    var memory = new MemoryMap(n, k, depth, degree, Coding.workspace(points, interpolates));
    Program program = new Program();
    Coding coding = new Coding(program, memory, points);
    new Decoding(program, memory, coding, points.code().field()).correct(options.erasures());
    if (interpolates) {
      coding.interpolate();
    } else if (options.emitsCodeword()) {
      coding.complete();
    }
    return new SerialPlan(program, memory, options.erasures());
  }

  public boolean decodes() {
    return memory.degree() > 0;
  }

  public int symbols() {
    return memory.length() * memory.depth();
  }

  /** The last instruction. It also points the result's address at the next word. */
  public Instruction send() {
    Operand word = memory.wholeWord();
    return Instruction.product(word.with(Operand.Mode.FIXED), word, Operand.NOTHING, symbols())
        .doing(Instruction.Action.SEND);
  }

  /** The cycles from a word's last beat in to its first beat out. */
  public long latency() {
    return 1 + program.cycles() * memory.depth() + Instruction.WORDS + READ_CYCLES;
  }

  /** The next word comes in just behind the one that leaves. */
  public long period() {
    return latency() + symbols();
  }

  public int addressBits() {
    return memory.offsetBits() + 1;
  }

  public int constantBits() {
    return Syntax.bitsFor(program.constants().size() - 1);
  }

  /** Those of a program word's address or count. */
  public int valueBits() {
    return Math.max(addressBits(), constantBits());
  }

  public int programBits() {
    return Syntax.bitsFor((program.instructions() + 1) * Instruction.WORDS - 1);
  }

  public int indexBits() {
    return Syntax.bitsFor(
        program.loops().stream().mapToInt(Program.Loop::turns).max().orElse(1) - 1);
  }

  public int errorBits() {
    return Syntax.bitsFor(memory.checks() / 2 * memory.depth());
  }

  /** The names of an operand's modes, for its program word. */
  public String modesOf(Operand operand) {
    List<String> names = operand.modes().stream().sorted().map(Enum::name).toList();
    return names.isEmpty() ? "PLAIN" : String.join(" | ", names);
  }
}
