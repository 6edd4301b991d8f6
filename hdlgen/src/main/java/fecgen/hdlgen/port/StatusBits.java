package fecgen.hdlgen.port;

/** The layout of a decoder's m_axis_tuser. */
public final class StatusBits {
  public static final int WIDTH = 16;
  public static final Port.Slice FAILED = new Port.Slice("failed", 0, 1);

  /** Another entry of the word's list follows. */
  public static final Port.Slice MORE = new Port.Slice("more", 1, 1);

  public static final Port.Slice ERRORS = new Port.Slice("errors", 2, WIDTH - 2);

  private StatusBits() {}

  public static int of(boolean failed, boolean more, int errors) {
    return (failed ? 1 : 0) << FAILED.low() | (more ? 1 : 0) << MORE.low() | errors << ERRORS.low();
  }
}
