package fecgen.synth;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An FPGA family: how Yosys maps to it, and what its cells cost. */
public enum Family {
  ICE40(
      "synth_ice40",
      "4 Kb",
      Map.of(
          "SB_LUT4", Cost.luts(1),
          "SB_CARRY", Cost.WIRING,
          "SB_DFF.*", Cost.FLIP_FLOP,
          "SB_RAM40_4K.*", Cost.blockRams(1),
          "SB_MAC16", Cost.multipliers(1))),
  ECP5(
      "synth_ecp5",
      "18 Kb",
      Map.of(
          "LUT4", Cost.luts(1),
          "PFUMX|L6MUX21", Cost.WIRING,
          "CCU2C", Cost.carryLuts(2),
          "TRELLIS_DPR16X4", Cost.memoryLuts(6),
          "TRELLIS_FF", Cost.FLIP_FLOP,
          "P?DPW?16KD", Cost.blockRams(1),
          "MULT18X18D", Cost.multipliers(1))),
  XC7(
      "synth_xilinx -family xc7 -flatten",
      "18 Kb",
      Map.of(
          "LUT[1-6]|INV", Cost.luts(1),
          "MUXF[78]|CARRY4", Cost.WIRING,
          "SRLC?(16|32)E|RAM(32|64)X1S", Cost.memoryLuts(1),
          "RAM(32|64)X1D|RAM128X1S", Cost.memoryLuts(2),
          "RAM(32|64)M|RAM128X1D|RAM256X1S", Cost.memoryLuts(4),
          "FD[RSCP]E(_1)?", Cost.FLIP_FLOP,
          "RAMB18E1", Cost.blockRams(1),
          "RAMB36E1", Cost.blockRams(2),
          "[IO]BUF|BUFG|GND|VCC", Cost.FREE,
          "DSP48E1", Cost.multipliers(1))),
  GOWIN(
      "synth_gowin",
      "18 Kb",
      Map.ofEntries(
          entry("LUT[1-4]", Cost.luts(1)),
          entry("MUX2_LUT[5-8]", Cost.WIRING),
          entry("ALU", Cost.carryLuts(1)),
          entry("RAM16S(DP)?1", Cost.memoryLuts(1)),
          entry("RAM16S(DP)?2", Cost.memoryLuts(2)),
          entry("RAM16S(DP)?4", Cost.memoryLuts(4)),
          entry("DFF.*", Cost.FLIP_FLOP),
          entry("(SP|S?DP|p?ROM)(X9)?B?", Cost.blockRams(1)),
          entry("MULT(9X9|18X18)", Cost.multipliers(1)),
          entry("MULT36X36", Cost.multipliers(4)),
          entry("[IO]BUF|GND|VCC", Cost.FREE))),
  MAX10(
      "synth_intel -family max10",
      "9 Kb",
      Map.of(
          ".*_lcell_comb|\\$not", Cost.luts(1),
          "dffeas", Cost.FLIP_FLOP,
          ".*_mac_mult", Cost.multipliers(1),
          // A multiplier's output register is part of it.
          ".*_mac_out", Cost.FREE,
          "altsyncram", Cost.blockRams(1))),
  CYCLONE4E("synth_intel -family cycloneive", "9 Kb", MAX10.costs);

  private final String command;
  private final String blockRamSize;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of
  private final Map<String, Cost> costs;

  Family(String command, String blockRamSize, Map<String, Cost> costs) {
    this.command = command;
    this.blockRamSize = blockRamSize;
    this.costs = costs;
  }

  /** The Yosys commands that map {@code top} and write it as a JSON netlist. */
  public String script(String top, String netlist, List<String> options) {
    String synth = String.join(" ", command, "-top", top, String.join(" ", options)).strip();
    String mapping =
        switch (this) {
          case ICE40, ECP5, XC7, GOWIN -> synth;
          // Yosys 0.23 stops at an Intel block RAM that has contents, so tables become LUTs first.
          case MAX10, CYCLONE4E ->
              "%s -run :map_bram; memory_map r:WR_PORTS=0; %1$s -run map_bram:".formatted(synth);
        };
    // Newer Yosys marks each flattened module with a cell, which older nextpnr cannot place.
    return mapping + "; delete t:$scopeinfo; write_json " + netlist;
  }

  /** The unit in which block RAMs are counted. */
  public String blockRamSize() {
    return blockRamSize;
  }

  Cost costOf(String cellType) {
    return costs.entrySet().stream()
        .filter(entry -> cellType.matches(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(Cost.UNKNOWN);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
