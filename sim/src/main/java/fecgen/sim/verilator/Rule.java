package fecgen.sim.verilator;

/** What a core can get wrong. */
public enum Rule {
  SYMBOL("a symbol is wrong"),
  SPARE_BITS("padding or a spare lane of m_axis_tdata is not 0"),
  LAST("m_axis_tlast is wrong"),
  STATUS("m_axis_tuser is wrong"),
  SIDEBAND("a sideband field is not the one that came with the word"),
  LATENCY("the latency is not the manifest's"),
  PACE("the cycles a word are not the manifest's"),
  HANG("the core hangs: no beat goes in or comes out"),
  HOLD("the output changed while it was stalled"),
  RESET("s_axis_tready or m_axis_tvalid is high after a clock edge in reset"),
  COMBINATIONAL_PATH("an output followed an input with no rising clock edge between"),
  STRAY_OUTPUT("m_axis_tvalid is high, but no word is due");

  private final String breach;

  Rule(String breach) {
    this.breach = breach;
  }

  /** What it means to break the rule, for users. */
  public String breach() {
    return breach;
  }
}
