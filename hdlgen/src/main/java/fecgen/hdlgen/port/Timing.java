package fecgen.hdlgen.port;

/**
 * The cycles that a stage or a top takes when nothing stalls.
 *
 * @param latency from a word's first beat in to its first beat out
 * @param lastBeatLatency from that beat in to its last beat out
 * @param cyclesPerWord between words that come back to back
 * @param isFixed whether every word takes just so long. If not, these are the most that a word
 *     takes, and the next one waits until it has left.
 */
public record Timing(int latency, int lastBeatLatency, int cyclesPerWord, boolean isFixed) {
  /** For a stage that needs up to {@code cycles} with a word to itself. */
  public static Timing atMost(long latency, long cycles) {
    int most = Math.toIntExact(cycles);
    return new Timing(Math.toIntExact(latency), most, most, false);
  }

  /** Of this stage and the next together. */
  public Timing then(Timing next) {
    boolean fixed = isFixed && next.isFixed;
    return new Timing(
        latency + next.latency,
        latency + next.lastBeatLatency,
        fixed ? Math.max(cyclesPerWord, next.cyclesPerWord) : cyclesPerWord + next.cyclesPerWord,
        fixed);
  }
}
