package fecgen.cli.terminal;

import fecgen.tools.Progress;

/** For steps that take minutes: with no screen for a bar, each is named as it starts. */
public final class StepNotes implements Progress {
  private final Terminal terminal;

  private StepNotes(Terminal terminal) {
    this.terminal = terminal;
  }

  public static Progress on(Terminal terminal) {
    Progress bar = terminal.progress();
    return bar.equals(Progress.NONE) ? new StepNotes(terminal) : bar;
  }

  @Override
  public void begin(String step, long total) {
    terminal.note(step + " ...");
  }

  @Override
  public void advance(long units) {}

  @Override
  public void end() {}
}
