package fecgen.tools;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Short waits for what sends no notice. */
final class Pause {
  private static final long STEP_MILLIS = 5;

  private Pause() {}

  /** Returns when the condition holds, the time is up, or the thread is interrupted. */
  static void until(BooleanSupplier condition, Duration patience) {
    long start = System.nanoTime();
    try {
      while (!condition.getAsBoolean() && System.nanoTime() - start < patience.toNanos()) {
        Thread.sleep(STEP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
