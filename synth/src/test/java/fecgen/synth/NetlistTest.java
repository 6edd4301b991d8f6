package fecgen.synth;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.tools.Progress;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetlistTest {
  private static String cell(String type, String port, String inputs, int output) {
    return """
        "c%d": {"type": "%s", "port_directions": {"%s": "input", "O": "output"},
                "connections": {"%3$s": [%s], "O": [%1$d]}}\
        """
        .formatted(output, type, port, inputs);
  }

  private static Area measure(String... cells) throws IOException {
    String json =
        """
        {"creator": "", "modules": {"LUT6": {"cells": {}},
         "top": {"ports": {"a": {"bits": [1, 2]}}, "cells": {%s}}}}
        """
            .formatted(String.join(",", cells));
    return Netlist.measure(new StringReader(json), "top", Family.XC7);
  }

  @Test
  void depthRunsThroughCarriesAndStopsAtRegisters() throws IOException {
    Area area =
        measure(
            cell("LUT2", "I", "12, 10", 13),
            cell("CARRY4", "S", "11", 12),
            cell("LUT6", "I", "10, \"0\"", 11),
            cell("LUT1", "I", "15", 10),
            cell("FDRE", "D", "13", 14),
            cell("RAMB36E1", "ADDRA", "14", 15));
    assertThat(area).isEqualTo(new Area(3, 1, 2, 0, 3, 2, Map.of()));
  }

  @Test
  void aLutMemoryIsALevelOnlyFromItsReadAddress() throws IOException {
    String lut = cell("LUT1", "I", "1", 10);
    assertThat(measure(lut, cell("RAM32M", "ADDRA", "10", 11)).depth()).isEqualTo(2);
    assertThat(measure(lut, cell("RAM32M", "DIA", "10", 11)))
        .isEqualTo(new Area(5, 0, 0, 0, 1, 2, Map.of()));
  }

  /** Pins the cells' names to what Yosys really emits. */
  @ParameterizedTest
  @CsvSource({"ICE40", "ECP5", "XC7", "GOWIN", "MAX10"})
  void eachFamilysCellsAreCounted(Family family) throws IOException {
    String verilog =
        """
        module probe(input clk, input we, input [8:0] a, b, input [7:0] d, input [3:0] x,
                     output reg [7:0] q, output reg parity);
          (* no_rw_check *) reg [7:0] m [0:511];
          always @(posedge clk) begin
            if (we) m[a] <= d;
            q <= m[b];
            parity <= ^x;
          end
        endmodule
        """;
    try (var work = new Workspace(Progress.NONE)) {
      work.add(Map.of("probe.v", verilog));
      Area area = Yosys.synthesize(work, family, "probe", List.of("probe.v"), "probe", List.of());
      assertThat(area.blockRams()).isEqualTo(1);
      assertThat(area.flipFlops()).isEqualTo(1);
      assertThat(area.luts()).isBetween(1, 3);
      assertThat(area.depth()).isEqualTo(1);
      assertThat(area.ports()).isEqualTo(41);
      assertThat(area.otherCells()).isEmpty();
    }
  }

  @Test
  void anUnknownCellIsCountedByNameAndIsALevel() throws IOException {
    Area area =
        measure(
            cell("NOVEL", "A", "1", 10), cell("NOVEL", "A", "10", 11), cell("IBUF", "I", "2", 12));
    assertThat(area).isEqualTo(new Area(0, 0, 0, 0, 2, 2, Map.of("NOVEL", 2)));
  }

  /** Whether it becomes a DSP block or LUTs depends on Yosys's version. */
  @ParameterizedTest
  @CsvSource({"ECP5", "XC7", "GOWIN", "MAX10"})
  void aMultiplierIsNeverFree(Family family) throws IOException {
    String verilog =
        """
        module inner(input [9:0] a, b, output [19:0] y);
          assign y = a * b;
        endmodule
        module probe(input [9:0] a, b, output [19:0] y);
          inner u_inner(a, b, y);
        endmodule
        """;
    try (var work = new Workspace(Progress.NONE)) {
      work.add(Map.of("probe.v", verilog));
      Area area = Yosys.synthesize(work, family, "probe", List.of("probe.v"), "probe", List.of());
      assertThat(area.multipliers() == 1 || area.luts() > 100).as("%s", area).isTrue();
      assertThat(area.otherCells()).isEmpty();
    }
  }

  @Test
  void aTableDoesNotStopYosysForIntel() throws IOException {
    String verilog =
        """
        module probe(input clk, input [7:0] a, output reg [7:0] q);
          reg [7:0] m [0:255];
          integer i;
          initial for (i = 0; i < 256; i = i + 1) m[i] = i * i * i % 251;
          always @(posedge clk) q <= m[a];
        endmodule
        """;
    try (var work = new Workspace(Progress.NONE)) {
      work.add(Map.of("probe.v", verilog));
      Area area =
          Yosys.synthesize(work, Family.MAX10, "probe", List.of("probe.v"), "probe", List.of());
      assertThat(area.luts()).isGreaterThan(100);
    }
  }
}
