package fecgen.formal;

import java.time.Duration;

/** A stretch of time that began when it was made. */
record Deadline(long start, long end) {
  static Deadline after(Duration time) {
    long now = System.nanoTime();
    return new Deadline(now, now + time.toNanos());
  }

  /** Starts now, and takes this fraction of what is left. */
  Deadline share(double fraction) {
    return after(Duration.ofNanos((long) (left().toNanos() * fraction)));
  }

  /** Starts now, and ends after this long or with this one. */
  Deadline atMost(Duration time) {
    return after(time.compareTo(left()) < 0 ? time : left());
  }

  Duration left() {
    return Duration.ofNanos(Math.max(0, end - System.nanoTime()));
  }

  boolean hasPassed() {
    return left().isZero();
  }

  double secondsUsed() {
    return Math.round((System.nanoTime() - start) / 1e7) / 100.0;
  }
}
