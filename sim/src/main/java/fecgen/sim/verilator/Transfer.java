package fecgen.sim.verilator;

/**
 * One word on its way into a core.
 *
 * @param input its beats, as {@link Bus} lays them out
 * @param marksLast whether the last of them has tlast
 * @param waitsForIdle whether it waits until all earlier words have come out
 * @param resetAfter cycles from its first beat to a reset, or {@link #NO_RESET}
 */
@SuppressWarnings("ArrayRecordComponent")
public // Copying would cost speed, and nothing compares these.
record Transfer(
    byte[] input, boolean marksLast, Traffic traffic, boolean waitsForIdle, int resetAfter) {
  public static final int NO_RESET = 0;
}
