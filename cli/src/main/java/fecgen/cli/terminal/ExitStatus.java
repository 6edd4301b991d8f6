package fecgen.cli.terminal;

/** What the process returns. */
public final class ExitStatus {
  public static final int SUCCESS = 0;

  /** A mismatch, an uncorrectable word, a design that does not fit, or a tool that failed. */
  public static final int FAILURE = 1;

  static final int BAD_INPUT = 2;
  public static final int MISSING_TOOL = 3;

  /** A fault in fecgen itself: EX_SOFTWARE of sysexits.h. */
  static final int INTERNAL_ERROR = 70;

  /** What a shell reports for a program that SIGPIPE ended. */
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}
}
