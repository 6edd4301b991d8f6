package fecgen.sim.verilator;

/** How the two ends of the stream behave while a word passes. */
public record Traffic(Stalls source, Stalls sink, boolean sinkWaitsForValid) {
  public static final Traffic FREE = new Traffic(Stalls.NONE, Stalls.NONE, false);

  /** Each cycle starts, with this chance, a stall of up to {@code longest} cycles. */
  public record Stalls(double chance, int longest) {
    public static final Stalls NONE = new Stalls(0, 1);
  }
}
