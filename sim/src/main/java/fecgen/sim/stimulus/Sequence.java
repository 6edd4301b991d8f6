package fecgen.sim.stimulus;

import fecgen.hdlgen.Expected;
import fecgen.sim.verilator.Batch;
import fecgen.sim.verilator.Transfer;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A batch, and for each of its words what should come out. */
public record Sequence(long number, Batch batch, List<Item> items) {
  /** The number of a word that is sent only to be interrupted by a reset. */
  public static final long EXTRA = 0;

  /** The {@code word} is its number in the campaign, from 1, or {@link #EXTRA}. */
  public record Item(
      long word, List<Expected> packets, Set<Feature> features, @Nullable String rareKind) {}

  public Sequence withPowerUpSeed(int seed) {
    return new Sequence(number, new Batch(batch.transfers(), batch.trafficSeed(), seed), items);
  }

  /** Only the words that count towards the campaign. */
  public Batch withoutExtras() {
    List<Transfer> counted =
        IntStream.range(0, items.size())
            .filter(i -> items.get(i).word() != EXTRA)
            .mapToObj(batch.transfers()::get)
            .toList();
    return new Batch(counted, batch.trafficSeed(), batch.powerUpSeed());
  }
}
