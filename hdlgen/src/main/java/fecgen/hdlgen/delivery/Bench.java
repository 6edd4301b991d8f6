package fecgen.hdlgen.delivery;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Side;
import java.util.List;

/** The encoder or the decoder, as its test bench and its part of the data sheet see it. */
public final class Bench {
  /** The words of the bench's first run, which the timing diagram shows. */
  private static final int OPENING_WORDS = 2;

  private final String role;
  private final Side side;
  private final List<Port> ports;
  private final List<Trial> trials;
  private final boolean lists;
  private final int lastBeatLatency;

  private Bench(Core core, boolean decodes, List<Port> ports, List<Trial> trials) {
    lists = decodes && core.list().isPresent();
    role = decodes ? "decoder" : "encoder";
    side = decodes ? core.decoder() : core.encoder();
    lastBeatLatency = core.lastBeatLatency(decodes);
    this.ports = ports;
    this.trials = trials;
  }

  public static Bench ofEncoder(Core core) {
    Side side = core.encoder();
    return new Bench(core, false, Port.of(side, false, false), Trials.forEncoder(core));
  }

  public static Bench ofDecoder(Core core) {
    Side side = core.decoder();
    List<Port> ports = Port.of(side, true, core.options().erasures());
    if (core.list().isPresent()) {
      List<Trial> trials = new ListTrials(core, core.list().get().plan()).trials();
      return new Bench(core, true, ports.stream().map(Port::forLists).toList(), trials);
    }
    return new Bench(core, true, ports, Trials.forDecoder(core));
  }

  /** Whether it is a list decoder's, whose timing has a bound but no schedule. */
  public boolean lists() {
    return lists;
  }

  public String role() {
    return role;
  }

  public boolean decodes() {
    return role.equals("decoder");
  }

  /** The role, as a heading. */
  public String title() {
    return decodes() ? "Decoder" : "Encoder";
  }

  public Side side() {
    return side;
  }

  /** The name of the bench's module. */
  public String module() {
    return side.top() + "_tb";
  }

  public List<Port> ports() {
    return ports;
  }

  /** What each word tries. */
  public List<String> words() {
    return trials.stream().map(Trial::description).toList();
  }

  public int openingWords() {
    return OPENING_WORDS;
  }

  public VectorFile stimulus() {
    return new VectorFile(
        side.top() + "_in.hex", trials, Trial::in, widthOf("s_axis_tuser"), side.busBits());
  }

  public VectorFile expected() {
    return new VectorFile(
        side.top() + "_out.hex", trials, Trial::out, widthOf("m_axis_tuser"), side.busBits());
  }

  /** The cycles from a word's first beat in to its last beat out. */
  public int lastBeatLatency() {
    return lastBeatLatency;
  }

  public String diagram() {
    return new TimingDiagram(side, ports, opening()).draw();
  }

  private Schedule opening() {
    return new Schedule(side, lastBeatLatency, trials.subList(0, OPENING_WORDS));
  }

  private int widthOf(String name) {
    return ports.stream().filter(port -> port.name().equals(name)).mapToInt(Port::width).sum();
  }
}
