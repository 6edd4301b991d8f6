package fecgen.tools;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Kills a program that keeps a read or a write of its pipes waiting too long, and keeps track of
 * its children. A program that nobody is waiting for may idle for ever.
 */
final class Watchdog {
  private static final long FIRST_LOOK_MILLIS = 100;
  private static final long LONGEST_NAP_MILLIS = 1000;

  private interface Transfer {
    int run() throws IOException;
  }

  private final ProcessTree program;
  private final Duration limit;
  private final Map<Thread, Long> waitingSince = new ConcurrentHashMap<>();
  private volatile boolean bitten;

  private Watchdog(ProcessTree program, Duration limit) {
    this.program = program;
    this.limit = limit;
  }

  static Watchdog over(ProcessTree program, Duration limit) {
    var watchdog = new Watchdog(program, limit);
    Thread thread = new Thread(watchdog::watch, "fecgen-watchdog");
    thread.setDaemon(true);
    thread.start();
    return watchdog;
  }

  boolean hasBitten() {
    return bitten;
  }

  private void watch() {
    try {
      long nap = FIRST_LOOK_MILLIS;
      while (!program.root().waitFor(nap, TimeUnit.MILLISECONDS)) {
        nap = Math.min(2 * nap, LONGEST_NAP_MILLIS);
        program.survey();
        long now = System.nanoTime();
        if (waitingSince.values().stream().anyMatch(since -> now - since > limit.toNanos())) {
          bitten = true;
          program.kill();
        }
      }
    } catch (InterruptedException e) {
      return;
    }
    // Its orphans would go on working, and hold its pipes open. After a success they are meant to.
    if (program.root().exitValue() != 0) {
      program.kill();
    }
  }

  private int timed(Transfer transfer) throws IOException {
    waitingSince.put(Thread.currentThread(), System.nanoTime());
    try {
      return transfer.run();
    } finally {
      waitingSince.remove(Thread.currentThread());
    }
  }

  InputStream timed(InputStream pipe) {
    return new FilterInputStream(pipe) {
      @Override
      public int read() throws IOException {
        return timed(pipe::read);
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return timed(() -> pipe.read(bytes, offset, length));
      }
    };
  }

  OutputStream timed(OutputStream pipe) {
    return new FilterOutputStream(pipe) {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        timed(
            () -> {
              pipe.write(bytes, offset, length);
              return length;
            });
      }

      @Override
      public void flush() throws IOException {
        timed(
            () -> {
              pipe.flush();
              return 0;
            });
      }
    };
  }
}
