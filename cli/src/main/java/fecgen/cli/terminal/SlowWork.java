package fecgen.cli.terminal;

import fecgen.model.internal.LongStep;
import java.util.List;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;

/** While a command runs, says now and then how far its slow arithmetic has got. */
public final class SlowWork implements AutoCloseable {
  private static final double PATIENCE_SECONDS = 3;
  private static final int SECONDS_BETWEEN_NOTES = 10;

  private final Timer timer = new Timer("slow work", true);

  public SlowWork(Terminal terminal) {
    timer.schedule(
        new TimerTask() {
          private int secondsToWait;

          @Override
          public void run() {
            if (--secondsToWait <= 0) {
              slowest(LongStep.running())
                  .ifPresent(
                      step -> {
                        terminal.note(describe(step.doing(), step.share(), step.seconds()));
                        secondsToWait = SECONDS_BETWEEN_NOTES;
                      });
            }
          }
        },
        1000,
        1000);
  }

  /** The outermost step that can give an estimate, if any has gone on for a while. */
  private static Optional<LongStep> slowest(List<LongStep> running) {
    return running.stream()
        .findFirst()
        .filter(oldest -> oldest.seconds() >= PATIENCE_SECONDS)
        .map(
            oldest -> running.stream().filter(step -> step.share() > 0).findFirst().orElse(oldest));
  }

  static String describe(String doing, double share, double seconds) {
    return share == 0
        ? "%s, for %s so far ...".formatted(doing, duration(seconds))
        : "%s: %d%% done, about %s left in this step ..."
            .formatted(doing, (int) (100 * share), duration(seconds * (1 - share) / share));
  }

  private static String duration(double seconds) {
    return seconds < 100 ? (long) Math.ceil(seconds) + " s" : Math.round(seconds / 60) + " min";
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
