package fecgen.hdlgen.delivery;

import fecgen.hdlgen.delivery.Schedule.Cycle;
import fecgen.hdlgen.port.Port;
import fecgen.hdlgen.port.Side;
import fecgen.hdlgen.port.StatusBits;
import fecgen.hdlgen.verilog.Syntax;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Draws a schedule in text: a column a cycle, and ".." where no control signal changes. */
final class TimingDiagram {
  private static final int PAGE_WIDTH = 100;
  private static final int SHORTEST_GAP = 3;
  private static final int GAP = -1;

  /** A wider bus shows only its first lanes: one, or as many as fill 16 bits. */
  private static final int WIDEST_BUS = 24;

  private final List<Port> ports;
  private final Schedule schedule;
  private final List<Integer> columns;
  private final int dataBits;
  private final int cellWidth;

  TimingDiagram(Side side, Schedule schedule) {
    ports = side.ports().all();
    this.schedule = schedule;
    columns = columns(schedule);
    int firstLanes = Math.max(1, StatusBits.WIDTH / side.symbolBits());
    dataBits = side.busBits() > WIDEST_BUS ? firstLanes * side.symbolBits() : side.busBits();
    int digits = Math.max(Syntax.ceilDiv(dataBits, 4), Integer.toString(schedule.end()).length());
    cellWidth = 1 + Math.max(digits, StatusBits.WIDTH / 4);
  }

  private record Row(String label, IntFunction<String> cell) {}

  String draw() {
    List<Row> rows = new ArrayList<>();
    rows.add(new Row("cycle", cycle -> " " + cycle));
    ports.forEach(port -> rows.add(row(port)));
    int margin = rows.stream().mapToInt(row -> row.label().length()).max().orElseThrow() + 1;
    int pages = Syntax.ceilDiv(columns.size(), (PAGE_WIDTH - margin) / cellWidth);
    int perPage = Syntax.ceilDiv(columns.size(), pages);

    List<String> lines = new ArrayList<>();
    for (int first = 0; first < columns.size(); first += perPage) {
      if (first > 0) {
        lines.add("");
      }
      for (Row row : rows) {
        StringBuilder line = new StringBuilder(padded(row.label(), margin));
        for (int cycle : columns.subList(first, Math.min(columns.size(), first + perPage))) {
          line.append(padded(cycle == GAP ? " .." : row.cell().apply(cycle), cellWidth));
        }
        lines.add(line.toString().stripTrailing());
      }
    }
    return String.join("\n", lines);
  }

  private Row row(Port port) {
    String name = port.name();
    Function<Cycle, @Nullable Beat> stream = name.startsWith("s_") ? Cycle::in : Cycle::out;
    return switch (port.fields().get(0).name()) {
      case "valid" -> wave(name, cycle -> stream.apply(cycle) != null);
      case "ready" -> wave(name, cycle -> port.input() || cycle.ready());
      case "last" -> wave(name, cycle -> isLast(stream.apply(cycle)));
      case "data" -> bus(port, dataBits, stream);
      default -> bus(port, Math.min(port.width(), StatusBits.WIDTH), stream);
    };
  }

  private Row wave(String name, Predicate<Cycle> isHigh) {
    return new Row(
        name,
        cycle -> {
          boolean high = isHigh.test(schedule.at(cycle));
          boolean changes = cycle > 0 && high != isHigh.test(schedule.at(cycle - 1));
          String level = high ? "-" : "_";
          String edge = high ? "/" : "\\";
          return (changes ? edge : level) + level.repeat(cellWidth - 1);
        });
  }

  private Row bus(Port port, int bits, Function<Cycle, @Nullable Beat> stream) {
    BigInteger limit = BigInteger.ONE.shiftLeft(bits);
    return new Row(
        port.name() + (bits < port.width() ? Syntax.range(bits) : ""),
        cycle -> {
          Beat beat = stream.apply(schedule.at(cycle));
          return beat == null ? "" : " " + VectorFile.hex(beat.on(port).mod(limit), bits);
        });
  }

  /** The cycles on both sides of each change, and whatever lies between them if it is short. */
  private static List<Integer> columns(Schedule schedule) {
    BitSet shown = new BitSet();
    shown.set(0, 2);
    List<Boolean> before = controls(schedule.at(0));
    for (int cycle = 1; cycle <= schedule.end(); cycle++) {
      List<Boolean> now = controls(schedule.at(cycle));
      if (!now.equals(before)) {
        shown.set(cycle - 1, cycle + 1);
      }
      before = now;
    }
    List<Integer> columns = new ArrayList<>();
    for (int cycle = 0; cycle < shown.length(); cycle++) {
      int next = shown.nextSetBit(cycle);
      if (next - cycle >= SHORTEST_GAP) {
        columns.add(GAP);
        cycle = next;
      }
      columns.add(cycle);
    }
    return columns;
  }

  private static List<Boolean> controls(Cycle cycle) {
    Beat in = cycle.in();
    Beat out = cycle.out();
    return List.of(in != null, isLast(in), cycle.ready(), out != null, isLast(out));
  }

  private static boolean isLast(@Nullable Beat beat) {
    return beat != null && beat.tlast();
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length());
  }
}
