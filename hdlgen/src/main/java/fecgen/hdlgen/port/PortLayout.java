package fecgen.hdlgen.port;

import fecgen.hdlgen.verilog.Syntax;
import fecgen.hdlgen.verilog.VerilogModule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The stream ports of a top, but for its clock and reset. This is the one place that names them.
 *
 * @param slave those of the input stream
 * @param master those of the output stream
 */
public record PortLayout(List<Port> slave, List<Port> master) {
  private static final String SLAVE = "s_axis_t";
  private static final String MASTER = "m_axis_t";

  public static PortLayout ofEncoder(int symbolBits, int lanes) {
    return of(symbolBits, lanes, "A word's last beat.");
  }

  /** One that {@code lists} sends a packet for each entry of a word's list. */
  public static PortLayout ofDecoder(int symbolBits, int lanes, boolean erasures, boolean lists) {
    String last =
        lists ? "The last beat of a word, or of an entry in its list." : "A word's last beat.";
    PortLayout layout = of(symbolBits, lanes, last);
    if (erasures) {
      layout = layout.with(port(SLAVE + "user", "erased", lanes, "Bit i marks lane i as erased."));
    }
    String status =
        "On a last beat, bit 0 is `failed`%s and bits 15:2 count the errors; else 0."
            .formatted(lists ? ", bit 1 says that another entry follows," : "");
    List<Port.Slice> fields = List.of(StatusBits.FAILED, StatusBits.MORE, StatusBits.ERRORS);
    return layout.with(new Port(MASTER + "user", false, StatusBits.WIDTH, fields, status));
  }

  private static PortLayout of(int symbolBits, int lanes, String last) {
    return new PortLayout(
        List.of(
            port(SLAVE + "valid", "valid", 1, "A beat is offered to the core."),
            port(SLAVE + "ready", "ready", 1, "The core can take a beat."),
            data(true, symbolBits, lanes),
            port(SLAVE + "last", "last", 1, "A word's last beat. May be tied to 0.")),
        List.of(
            port(MASTER + "valid", "valid", 1, "The core offers a beat."),
            port(MASTER + "ready", "ready", 1, "The receiver can take a beat."),
            data(false, symbolBits, lanes),
            port(MASTER + "last", "last", 1, last)));
  }

  /** Adds a field that is read with a word's first beat, and given on each beat of its packets. */
  public PortLayout withSideband(String field, int width) {
    return with(port(SLAVE + field, field, width, "Read with a word's first beat."))
        .with(port(MASTER + field, field, width, "The word's `" + SLAVE + field + "`."));
  }

  private PortLayout with(Port port) {
    boolean onInput = port.name().startsWith(SLAVE);
    List<Port> more = Stream.concat((onInput ? slave : master).stream(), Stream.of(port)).toList();
    return onInput ? new PortLayout(more, master) : new PortLayout(slave, more);
  }

  private static Port port(String name, String field, int width, String meaning) {
    boolean input = name.startsWith(SLAVE) != field.equals("ready");
    return new Port(name, input, width, List.of(new Port.Slice(field, 0, width)), meaning);
  }

  private static Port data(boolean input, int bits, int lanes) {
    int busBits = Syntax.ceilDiv(lanes * bits, Byte.SIZE) * Byte.SIZE;
    String meaning =
        lanes == 1
            ? "One symbol, in %s.".formatted(bits == 1 ? "bit 0" : "bits `[" + (bits - 1) + ":0]`")
            : "%s lanes of one symbol each, the earliest lowest: lane i is %s."
                .formatted(lanes, bits == 1 ? "bit i" : "`[%s*i +: %1$s]`".formatted(bits));
    if (busBits > lanes * bits) {
      meaning += " The bits above are " + (input ? "ignored." : "0.");
    }
    List<Port.Slice> fields = List.of(new Port.Slice("data", 0, lanes * bits));
    return new Port((input ? SLAVE : MASTER) + "data", input, busBits, fields, meaning);
  }

  public List<Port> all() {
    return Stream.concat(slave.stream(), master.stream()).toList();
  }

  /** The buses of one stream, with tdata last, as a concatenation has them. */
  public static List<Port> buses(List<Port> stream) {
    List<Port> buses = new ArrayList<>(stream.stream().filter(port -> !port.isControl()).toList());
    Collections.reverse(buses);
    return buses;
  }

  public List<Port> inputBuses() {
    return buses(slave);
  }

  public List<Port> outputBuses() {
    return buses(master);
  }

  /** The fields that both streams have, besides the data, and that pass by the stages. */
  public List<Port.Slice> sideband() {
    return slave.stream()
        .filter(port -> !port.isControl())
        .flatMap(port -> port.fields().stream())
        .filter(field -> !field.name().equals("data"))
        .filter(field -> master.stream().anyMatch(port -> port.fields().contains(field)))
        .toList();
  }

  /** The width of the port that carries this field of the input stream, or 0 if none does. */
  public int inputBits(String field) {
    return slave.stream()
        .filter(port -> port.fields().get(0).name().equals(field))
        .mapToInt(Port::width)
        .sum();
  }

  /** A field of the output stream, in Verilog. */
  public String output(String field) {
    return master.stream()
        .flatMap(
            port -> port.fields().stream().filter(it -> it.name().equals(field)).map(port::select))
        .findAny()
        .orElseThrow();
  }

  /** An instance of a top. A port that {@code signals} leaves out joins the wire of its name. */
  public String instance(String top, String name, Map<String, ?> signals) {
    List<VerilogModule.Port> ports = new ArrayList<>();
    Stream.concat(Stream.of("aclk", "aresetn"), all().stream().map(Port::name))
        .forEach(port -> ports.add(new VerilogModule.Port(port, false, "")));
    return new VerilogModule(top, ports, Map.of()).instance(name, signals);
  }
}
