package fecgen.cli.terminal;

import fecgen.tools.Progress;
import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar that appears once a step has taken a while, and vanishes when it ends. */
public final class ProgressLine implements Progress {
  public static final String ERASE = "\r\033[K";
  static final Duration PATIENCE = Duration.ofSeconds(1);

  private static final int COLUMNS = 79;

  private final PrintStream screen;
  private final Duration patience;
  private @Nullable ProgressBar bar;

  public ProgressLine(PrintStream screen, Duration patience) {
    this.screen = screen;
    this.patience = patience;
  }

  @Override
  public void begin(String step, long total) {
    end();
    long start = System.nanoTime();
    bar =
        new ProgressBarBuilder()
            .setTaskName(step)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(250)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(line -> draw(line, start), COLUMNS))
            .build();
  }

  private void draw(String line, long start) {
    if (System.nanoTime() - start >= patience.toNanos()) {
      screen.print(ERASE + line);
      screen.flush();
    }
  }

  @Override
  public void advance(long units) {
    if (bar != null) {
      bar.stepBy(units);
    }
  }

  @Override
  public void end() {
    if (bar != null) {
      bar.close();
      bar = null;
      screen.print(ERASE);
      screen.flush();
    }
  }
}
