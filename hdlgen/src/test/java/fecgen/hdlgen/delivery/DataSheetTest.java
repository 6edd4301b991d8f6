package fecgen.hdlgen.delivery;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataSheetTest {
  private static final Pattern LABEL = Pattern.compile("(\\w+)(?:\\[(\\d+):0])?");
  private static final Pattern WIRE = Pattern.compile("wire (.*);( // drive this)?\n");

  @TempDir Path temp;

  @Test
  void statesTheCodeAndItsPolynomials() {
    assertThat(Delivery.files(Cores.of("--n 7 --k 3 --q 8 --first-root 1")).get("README.md"))
        .contains("x^3 + x + 1", "x^4 + 3x^3 + x^2 + 2x + 3")
        .contains("fecgen generate --n 7 --k 3 --q 8 --first-root 1 --out .")
        .doesNotContain("s_axis_tuser", "$", "#if");
  }

  private static String sheetOf(String options) {
    return Delivery.files(Cores.of(options)).get("README.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--code hamming --n 39 --k 32 --q 2; comes out as it was received; no use",
        "--code hadamard --n 8 --k 3 --q 2; comes out as zeros; no use",
        "--n 7 --k 3 --q 8; of no use; Erasures corrected",
        "--n 7 --k 3 --q 8 --erasures; | Erasures corrected | 4,; no erasure input",
        "--code hamming --n 39 --k 32 --q 2 --lanes 39; last beat in fills | 32 of 39 | 39 of 39 |; 39 symbols",
        "--code hamming --n 39 --k 32 --q 2; | Rate | 0.8205 |; 0.7082",
        "--code bch --n 31 --k 16 --q 2; | 0x8faf (x^15 + x^11; Basis",
        "--preset ccsds; to dual 7b af 99 fa 86 ec ef 8d; conventional |",
      })
  void saysWhatHoldsForThisCore(String options, String said, String unsaid) {
    assertThat(sheetOf(options)).contains(said).doesNotContain(unsaid, "|\n\n|");
  }

  @Test
  void givesEveryTermOfALongPolynomial() {
    String row =
        sheetOf("--n 255 --k 127 --q 256")
            .lines()
            .filter(line -> line.startsWith("| Generator polynomial"))
            .findFirst()
            .orElseThrow();
    assertThat(row.split(" \\+ ", -1)).hasSize(129);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 2 --k 1 --q 2",
        "--n 7 --k 3 --q 7 --points 0..6 --erasures",
        "--n 120 --k 116 --q 128",
        "--n 12 --k 8 --q 25 --interleave 3 --output codeword",
        "--n 15 --k 3 --q 16 --lanes 4",
        "--n 31 --k 21 --q 32 --lanes 6 --erasures"
      })
  void theDiagramsAreWhatTheSimulationDoes(String options) throws Exception {
    Core core = Cores.of(options + " --name c");
    Path folder = Cores.write(core, temp);
    List<Bench> benches = List.of(Bench.of(core, Role.ENCODER), Bench.of(core, Role.DECODER));
    Files.writeString(
        folder.resolve("probe.v"),
        "module probe;\n"
            + benches.stream().map(DataSheetTest::probe).collect(joining())
            + "endmodule\n");
    Run.in(
            folder,
            "iverilog",
            "-o",
            "tb/probed",
            "-f",
            "c.f",
            "tb/c_tb.v",
            "tb/c_encoder_tb.v",
            "tb/c_decoder_tb.v",
            "probe.v")
        .succeeded();
    String log = Run.in(folder.resolve("tb"), "vvp", "-n", "probed").succeeded();

    List<String> diagrams = blocks(Files.readString(folder.resolve("README.md")), "text");
    assertThat(diagrams).hasSize(2);
    for (int i = 0; i < 2; i++) {
      compare(columns(diagrams.get(i)), trace(log, benches.get(i).role()));
    }
  }

  /** The modules of two cores and all four pasted blocks share one design. */
  @Test
  void twoCoresPastedIntoOneDesignAreSilentInEveryTool() throws Exception {
    List<String> sources = new ArrayList<>(List.of("top.v"));
    StringBuilder pasted = new StringBuilder();
    for (String options :
        List.of(
            "--n 7 --k 3 --q 8 --erasures --name link",
            "--n 6 --k 2 --q 7 --lanes 2 --name link_2")) {
      for (var file : Delivery.files(Cores.of(options)).entrySet()) {
        if (file.getKey().startsWith("rtl/")) {
          String name = file.getKey().substring("rtl/".length());
          assertThat(sources).doesNotContain(name);
          sources.add(name);
          Files.writeString(temp.resolve(name), file.getValue());
        } else if (file.getKey().equals("README.md")) {
          assertThat(blocks(file.getValue(), "verilog")).hasSize(2).allSatisfy(pasted::append);
        }
      }
    }
    Files.writeString(temp.resolve("top.v"), around(pasted.toString()));
    Files.write(temp.resolve("all.f"), sources);

    String script =
        "read_verilog "
            + String.join(" ", sources)
            + "; hierarchy -check -top top; proc; flatten; check -assert";
    assertThat(Run.in(temp, "verilator", "--lint-only", "-Wall", "-f", "all.f").succeeded())
        .doesNotContain("%Warning");
    assertThat(Run.in(temp, "iverilog", "-g2005", "-Wall", "-f", "all.f").succeeded()).isEmpty();
    assertThat(Run.in(temp, "yosys", "-q", "-p", script).succeeded()).isEmpty();
  }

  /** A module that leaves the pasted text as it is, and joins each of its wires to a port. */
  private static String around(String pasted) {
    StringBuilder ports = new StringBuilder("input wire aclk, input wire aresetn");
    StringBuilder joins = new StringBuilder();
    for (MatchResult wire : WIRE.matcher(pasted).results().toList()) {
      String name = wire.group(1).replaceFirst(".* ", "");
      boolean driven = wire.group(2) != null;
      ports
          .append(driven ? ",\ninput wire " : ",\noutput wire ")
          .append(wire.group(1))
          .append("_pin");
      joins.append(
          (driven ? "assign %1$s = %1$s_pin;\n" : "assign %1$s_pin = %1$s;\n").formatted(name));
    }
    return "`default_nettype none\nmodule top (" + ports + ");\n" + pasted + joins + "endmodule\n";
  }

  private static List<String> blocks(String markdown, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(markdown)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Prints the core's own ports at each clock edge of the first run. */
  private static String probe(Bench bench) {
    String scope = "c_tb." + bench.role();
    return "always @(posedge c_tb.aclk) if (%s.run == 0) $display(\"%s %s\", %s);\n"
        .formatted(
            scope,
            bench.role(),
            bench.ports().stream().map(port -> port.name() + "=%h").collect(joining(" ")),
            bench.ports().stream()
                .map(port -> scope + ".dut." + port.name())
                .collect(joining(", ")));
  }

  /** The ports' values by cycle, from the first beat in. */
  private static List<Map<String, String>> trace(String log, String role) {
    return log.lines()
        .filter(line -> line.startsWith(role + " s_axis"))
        .dropWhile(line -> !line.contains("s_axis_tvalid=1"))
        .map(
            line -> {
              Map<String, String> values = new HashMap<>();
              Pattern.compile("(\\w+)=(\\w+)")
                  .matcher(line)
                  .results()
                  .forEach(pair -> values.put(pair.group(1), pair.group(2)));
              return values;
            })
        .toList();
  }

  /** Reads a diagram as a person would: the cells under each entry of its "cycle" rows. */
  private static List<Map<String, String>> columns(String diagram) {
    List<Map<String, String>> columns = new ArrayList<>();
    for (String page : diagram.split("\n\n", -1)) {
      List<String> rows = page.lines().toList();
      assertThat(rows).allMatch(row -> row.length() <= 100);
      List<Integer> starts =
          Pattern.compile(" [\\d.]+")
              .matcher(rows.get(0))
              .results()
              .map(MatchResult::start)
              .toList();
      int width = starts.get(1) - starts.get(0);
      for (int start : starts) {
        Map<String, String> cells = new HashMap<>();
        for (String row : rows) {
          String padded = row + " ".repeat(start + width);
          cells.put(
              padded.substring(0, starts.get(0)).strip(),
              padded.substring(start, start + width).strip());
        }
        columns.add(cells);
      }
    }
    return columns;
  }

  private static void compare(List<Map<String, String>> columns, List<Map<String, String>> trace) {
    int next = 0;
    boolean afterGap = false;
    for (Map<String, String> column : columns) {
      if (column.get("cycle").equals("..")) {
        afterGap = true;
        continue;
      }
      int cycle = Integer.parseInt(column.remove("cycle"));
      for (; afterGap && next <= cycle; next++) {
        assertThat(controls(trace.get(next)))
            .as("elided cycle %s", next)
            .isEqualTo(controls(trace.get(next - 1)));
      }
      assertThat(cycle).isEqualTo(afterGap ? next - 1 : next);
      assertThat(column).hasSameSizeAs(trace.get(cycle));
      column.forEach((label, cell) -> compare(label, cell, trace.get(cycle), cycle));
      next = cycle + 1;
      afterGap = false;
    }
    assertThat(trace.subList(next, trace.size()))
        .as("after the diagram")
        .isNotEmpty()
        .allMatch(values -> values.get("m_axis_tvalid").equals("0"));
  }

  private static void compare(String label, String cell, Map<String, String> values, int cycle) {
    Matcher port = LABEL.matcher(label);
    assertThat(port.matches()).isTrue();
    String value = values.get(port.group(1));
    var assertion = assertThat(cell).as("%s in cycle %s", label, cycle);
    if (!isBus(port.group(1))) {
      assertion.matches(value.equals("1") ? "/?-+" : "\\\\?_+");
    } else if (values.get(label.charAt(0) + "_axis_tvalid").equals("0")) {
      assertion.isEmpty();
    } else if (port.group(2) == null) {
      assertion.isEqualTo(value);
    } else {
      BigInteger limit = BigInteger.TWO.shiftLeft(Integer.parseInt(port.group(2)));
      assertion.matches("0*" + new BigInteger(value, 16).mod(limit).toString(16));
    }
  }

  private static Map<String, String> controls(Map<String, String> values) {
    Map<String, String> controls = new HashMap<>(values);
    controls.keySet().removeIf(DataSheetTest::isBus);
    return controls;
  }

  private static boolean isBus(String port) {
    return port.endsWith("tdata") || port.endsWith("tuser");
  }
}
