package fecgen.model.internal;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** A loop that may run for long. Any thread can see how far each has got. */
public final class LongStep implements AutoCloseable {
  /** How the cost of a round changes as the loop goes on. */
  public enum Cost {
    EVEN,
    RISING,
    FALLING
  }

  /** Fewer field operations take well under a second, and are not worth listing. */
  private static final long FEWEST_OPERATIONS = 1 << 24;

  private static final Queue<LongStep> RUNNING = new ConcurrentLinkedQueue<>();
  private static final LongStep UNLISTED = new LongStep("", 0, Cost.EVEN);

  private final String doing;
  private final int rounds;
  private final Cost cost;
  private final long start = System.nanoTime();
  private final AtomicInteger done = new AtomicInteger();

  private LongStep(String doing, int rounds, Cost cost) {
    this.doing = doing;
    this.rounds = rounds;
    this.cost = cost;
  }

  /** Of so many rounds, each of about so many field operations. */
  public static LongStep begin(String doing, int rounds, long operationsEach, Cost cost) {
    return rounds * operationsEach < FEWEST_OPERATIONS ? UNLISTED : listed(doing, rounds, cost);
  }

  /** Of rounds that all cost the same. */
  public static LongStep begin(String doing, int rounds, long operationsEach) {
    return begin(doing, rounds, operationsEach, Cost.EVEN);
  }

  /** Of rounds whose cost is not known. */
  public static LongStep begin(String doing, int rounds) {
    return listed(doing, rounds, Cost.EVEN);
  }

  private static LongStep listed(String doing, int rounds, Cost cost) {
    var step = new LongStep(doing, rounds, cost);
    RUNNING.add(step);
    return step;
  }

  /** The oldest first. */
  public static List<LongStep> running() {
    return List.copyOf(RUNNING);
  }

  /** One more round is done. */
  public void advance() {
    if (rounds > 0) {
      done.incrementAndGet();
    }
  }

  public String doing() {
    return doing;
  }

  /** The share of the work that is done, from 0 to 1. */
  public double share() {
    double part = Math.min(1, (double) done.get() / Math.max(1, rounds));
    return switch (cost) {
      case EVEN -> part;
      case RISING -> part * part;
      case FALLING -> part * (2 - part);
    };
  }

  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  @Override
  public void close() {
    if (!equals(UNLISTED)) {
      RUNNING.remove(this);
    }
  }
}
