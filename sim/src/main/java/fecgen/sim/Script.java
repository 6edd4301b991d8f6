package fecgen.sim;

import fecgen.hdlgen.Expected;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A batch, and for each of its words what should come out. */
record Script(long number, Batch batch, List<Line> lines) {
  /** The number of a word that is sent only to be interrupted by a reset. */
  static final long EXTRA = 0;

  /** The {@code word} is its number in the campaign, from 1, or {@link #EXTRA}. */
  record Line(
      long word, List<Expected> packets, Set<Feature> features, @Nullable String rareKind) {}

  Script withPowerUpSeed(int seed) {
    return new Script(number, new Batch(batch.transfers(), batch.trafficSeed(), seed), lines);
  }

  /** Only the words that count towards the campaign. */
  Batch withoutExtras() {
    List<Transfer> counted =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).word() != EXTRA)
            .mapToObj(batch.transfers()::get)
            .toList();
    return new Batch(counted, batch.trafficSeed(), batch.powerUpSeed());
  }
}
