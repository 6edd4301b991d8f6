package fecgen.sim.verilator;

/** What a manifest says of one top, in clock cycles. */
public record Timing(int latency, int cyclesPerWord) {}
