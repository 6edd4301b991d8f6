package fecgen.formal.circuit;

import static fecgen.formal.circuit.Aig.rename;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The AIGER format, in which circuits come from Yosys and go to ABC. */
public final class Aiger {
  private static final Pattern OUTPUT_SYMBOL = Pattern.compile("o(\\d+) (.+)");
  private static final Pattern BIT_OF_BUS = Pattern.compile("(.+)\\[(\\d+)]");

  private Aiger() {}

  /** Reads what {@code write_aiger -ascii -zinit -symbols -vmap} wrote. */
  public static Circuit read(Path file, Path map) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
      int[] header = numbers(line(lines).substring("aag ".length()));
      int inputs = header[1];
      int latches = header[2];
      if (Arrays.stream(header).skip(5).anyMatch(count -> count > 0)) {
        throw new IOException(file + " holds assertions or assumptions");
      }
      Aig aig = new Aig(inputs, latches);
      int[] renamed = new int[header[0] + 1];
      Arrays.setAll(renamed, node -> 2 * node);
      rows(lines, inputs);
      List<int[]> next = rows(lines, latches);
      List<int[]> outputs = rows(lines, header[3]);
      for (int i = 0; i < header[4]; i++) {
        int[] gate = numbers(line(lines));
        renamed[gate[0] / 2] = aig.and(rename(renamed, gate[1]), rename(renamed, gate[2]));
      }
      for (int[] latch : next) {
        if (latch.length > 2 && latch[2] != 0) {
          throw new IOException(file + " has a latch that does not start at 0");
        }
        aig.setNext(latch[0] / 2, rename(renamed, latch[1]));
      }
      Circuit circuit = named(aig, renamed, map);
      // The map leaves out constant outputs. The symbols have them all.
      lines
          .lines()
          .map(OUTPUT_SYMBOL::matcher)
          .filter(Matcher::matches)
          .forEach(
              symbol -> {
                int signal = rename(renamed, outputs.get(Integer.parseInt(symbol.group(1)))[0]);
                for (String name : symbol.group(2).split(" ", -1)) {
                  putBit(circuit.outputs(), name, signal);
                }
              });
      return circuit;
    }
  }

  /** The binary file of one signal, with only what it depends on. */
  public static byte[] write(Aig aig, int output) {
    Aig.Cone cone = aig.cone(List.of(output));
    int[] renamed = new int[aig.nodes()];
    int count = 0;
    for (int[] kind : List.of(cone.inputs, cone.latches, cone.gates)) {
      for (int node : kind) {
        renamed[node] = 2 * ++count;
      }
    }
    StringBuilder text =
        new StringBuilder(
            "aig %s %s %s 1 %s\n"
                .formatted(count, cone.inputs.length, cone.latches.length, cone.gates.length));
    for (int latch : cone.latches) {
      text.append(rename(renamed, aig.left(latch))).append('\n');
    }
    text.append(rename(renamed, output)).append('\n');
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(text.toString().getBytes(ISO_8859_1));
    for (int gate : cone.gates) {
      int high = rename(renamed, aig.right(gate));
      writeNumber(file, renamed[gate] - high);
      writeNumber(file, high - rename(renamed, aig.left(gate)));
    }
    return file.toByteArray();
  }

  private static Circuit named(Aig aig, int[] renamed, Path map) throws IOException {
    Circuit circuit = new Circuit(aig, new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    SortedMap<String, List<Integer>> wires = circuit.wires();
    try (BufferedReader lines = Files.newBufferedReader(map, ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] words = line.split(" ", 4);
        if (words.length < 4 || words[3].contains("$")) {
          continue;
        }
        int index = Integer.parseInt(words[1]);
        int bit = Integer.parseInt(words[2]);
        switch (words[0]) {
          case "input" -> put(circuit.inputs(), words[3], bit, 2 * (index + 1));
          case "wire" -> put(wires, words[3], bit, rename(renamed, index));
          default -> {}
        }
      }
    }
    return circuit;
  }

  /** The name is a wire's, or that of one bit of it, as in {@code busy[2]}. */
  private static void putBit(Map<String, List<Integer>> buses, String name, int signal) {
    Matcher bit = BIT_OF_BUS.matcher(name);
    if (bit.matches()) {
      put(buses, bit.group(1), Integer.parseInt(bit.group(2)), signal);
    } else {
      put(buses, name, 0, signal);
    }
  }

  private static void put(Map<String, List<Integer>> buses, String name, int bit, int signal) {
    List<Integer> bus = buses.computeIfAbsent(name, unused -> new ArrayList<>());
    while (bus.size() <= bit) {
      bus.add(Circuit.ABSENT);
    }
    bus.set(bit, signal);
  }

  private static void writeNumber(ByteArrayOutputStream file, int number) {
    int rest = number;
    for (; rest >= 0x80; rest >>= 7) {
      file.write((rest & 0x7f) | 0x80);
    }
    file.write(rest);
  }

  private static List<int[]> rows(BufferedReader lines, int count) throws IOException {
    List<int[]> rows = new ArrayList<>();
    while (rows.size() < count) {
      rows.add(numbers(line(lines)));
    }
    return rows;
  }

  private static String line(BufferedReader lines) throws IOException {
    return Objects.requireNonNull(lines.readLine(), "the AIGER file ends early");
  }

  private static int[] numbers(String line) {
    return Arrays.stream(line.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
  }
}
