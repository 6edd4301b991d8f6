package fecgen.hdlgen.pipeline;

/** The ways to delay a signal. */
enum DelayKind {
  REGISTERS("delay"),
  FLAG("delay_flag"),
  RAM("delay_ram");

  private static final int SHORTEST_IN_RAM = 12;
  private static final int FEWEST_BITS_IN_RAM = 96;

  private final String module;

  DelayKind(String module) {
    this.module = module;
  }

  static DelayKind suiting(Signal signal, int cycles) {
    if (signal.isControl()) {
      return FLAG;
    }
    boolean large = cycles >= SHORTEST_IN_RAM && cycles * signal.width() >= FEWEST_BITS_IN_RAM;
    return large ? RAM : REGISTERS;
  }

  String module() {
    return module;
  }

  String template() {
    return "stream/" + module;
  }

  boolean resets() {
    return this != REGISTERS;
  }
}
