package fecgen.hdlgen.delivery;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.port.Port;
import fecgen.hdlgen.port.Side;
import fecgen.model.internal.list.ListPlan;
import java.util.List;

/** The encoder or the decoder, as its test bench and its part of the data sheet see it. */
public final class Bench {
  /** The words of the bench's first run, which the timing diagram shows. */
  private static final int OPENING_WORDS = 2;

  private final Role role;
  private final Side side;
  private final List<Trial> trials;

  private Bench(Role role, Side side, List<Trial> trials) {
    this.role = role;
    this.side = side;
    this.trials = trials;
  }

  public static Bench of(Core core, Role role) {
    ListPlan list = core.listPlan();
    List<Trial> trials =
        role == Role.ENCODER
            ? Trials.forEncoder(core)
            : list == null ? Trials.forDecoder(core) : new ListTrials(core, list).trials();
    return new Bench(role, role.of(core), trials);
  }

  /** Whether it is a list decoder's, whose timing has a bound but no schedule. */
  public boolean lists() {
    return !side.timing().isFixed();
  }

  public String role() {
    return role.toString();
  }

  public boolean decodes() {
    return role == Role.DECODER;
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
    return side.ports().all();
  }

  /** What each word tries. */
  public List<String> words() {
    return trials.stream().map(Trial::description).toList();
  }

  public int openingWords() {
    return OPENING_WORDS;
  }

  public VectorFile stimulus() {
    return new VectorFile(side.top() + "_in.hex", trials, Trial::in, side.ports().inputBuses());
  }

  public VectorFile expected() {
    return new VectorFile(side.top() + "_out.hex", trials, Trial::out, side.ports().outputBuses());
  }

  public String diagram() {
    return new TimingDiagram(side, new Schedule(side, trials.subList(0, OPENING_WORDS))).draw();
  }
}
