package fecgen.hdlgen.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The choices that shape a core but not its code.
 *
 * @param name the prefix of every module and file, or null to derive one from the code
 * @param lanes the symbols in a beat
 * @param solver null for the family's own choice
 * @param maxCycles the most cycles that a word may take, or null for line rate
 * @param list what makes the decoder a list decoder, or null
 */
public record CoreOptions(
    @Nullable String name,
    boolean erasures,
    Output output,
    OnFailure onFailure,
    Optimize optimize,
    int lanes,
    @Nullable Solver solver,
    @Nullable Integer maxCycles,
    @Nullable ListRequest list) {
  public static final CoreOptions DEFAULTS =
      new CoreOptions(null, false, Output.MESSAGE, OnFailure.FLAG, Optimize.AREA, 1);

  /** For a unique decoder. */
  public CoreOptions(
      @Nullable String name,
      boolean erasures,
      Output output,
      OnFailure onFailure,
      Optimize optimize,
      int lanes) {
    this(name, erasures, output, onFailure, optimize, lanes, null, null, null);
  }

  /** What the decoder emits. */
  public enum Output {
    MESSAGE,
    CODEWORD
  }

  /** What a failed word's symbols are: of no use, or those received. */
  public enum OnFailure {
    FLAG,
    PASSTHROUGH
  }

  /** What the decoder keeps small. */
  public enum Optimize {
    AREA,
    LATENCY
  }

  /** How the decoder solves its key equation. The results are the same. */
  public enum Solver {
    BERLEKAMP_WELCH,
    SYNDROME
  }

  public boolean emitsCodeword() {
    return output == Output.CODEWORD;
  }

  public boolean passesThrough() {
    return onFailure == OnFailure.PASSTHROUGH;
  }

  public CoreOptions withName(@Nullable String value) {
    return new CoreOptions(
        value, erasures, output, onFailure, optimize, lanes, solver, maxCycles, list);
  }

  public CoreOptions withErasures(boolean value) {
    return new CoreOptions(
        name, value, output, onFailure, optimize, lanes, solver, maxCycles, list);
  }

  public CoreOptions withOutput(Output value) {
    return new CoreOptions(
        name, erasures, value, onFailure, optimize, lanes, solver, maxCycles, list);
  }

  public CoreOptions withOnFailure(OnFailure value) {
    return new CoreOptions(name, erasures, output, value, optimize, lanes, solver, maxCycles, list);
  }

  public CoreOptions withOptimize(Optimize value) {
    return new CoreOptions(
        name, erasures, output, onFailure, value, lanes, solver, maxCycles, list);
  }

  public CoreOptions withLanes(int value) {
    return new CoreOptions(
        name, erasures, output, onFailure, optimize, value, solver, maxCycles, list);
  }

  public CoreOptions withSolver(@Nullable Solver value) {
    return new CoreOptions(
        name, erasures, output, onFailure, optimize, lanes, value, maxCycles, list);
  }

  public CoreOptions withMaxCycles(@Nullable Integer value) {
    return new CoreOptions(name, erasures, output, onFailure, optimize, lanes, solver, value, list);
  }

  public CoreOptions withList(@Nullable ListRequest value) {
    return new CoreOptions(
        name, erasures, output, onFailure, optimize, lanes, solver, maxCycles, value);
  }

  /** The command-line words for whatever is not a default. */
  public List<String> flags() {
    List<String> flags = new ArrayList<>();
    if (name != null) {
      flags.addAll(List.of("--name", name));
    }
    if (erasures) {
      flags.add("--erasures");
    }
    addUnlessDefault(flags, "--output", output, DEFAULTS.output);
    addUnlessDefault(flags, "--on-failure", onFailure, DEFAULTS.onFailure);
    addUnlessDefault(flags, "--optimize", optimize, DEFAULTS.optimize);
    addUnlessDefault(flags, "--lanes", lanes, DEFAULTS.lanes);
    addUnlessDefault(flags, "--solver", solver, null);
    addUnlessDefault(flags, "--max-cycles", maxCycles, null);
    if (list != null) {
      flags.addAll(list.flags());
    }
    return flags;
  }

  private static <T> void addUnlessDefault(
      List<String> flags, String flag, @Nullable T value, @Nullable T usual) {
    if (value != null && !value.equals(usual)) {
      flags.addAll(List.of(flag, value.toString().toLowerCase(Locale.ROOT).replace('_', '-')));
    }
  }
}
