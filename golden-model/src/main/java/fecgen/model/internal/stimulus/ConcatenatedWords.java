package fecgen.model.internal.stimulus;

import fecgen.model.Received;
import fecgen.model.internal.family.concatenated.Concatenated;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Spends a word's damage where it hurts most, by moving blocks towards their nearest neighbours.
 * Damage is measured as 2e + s: at d a block is halfway there, and at 2d it has arrived.
 */
final class ConcatenatedWords {
  private static final int MOST_NEIGHBOURS_TRIED = 255;

  private final Concatenated code;
  private final Random random;
  private final boolean erasures;
  private final int d;

  /** The least that damage can change by. */
  private final int step;

  /** Where a light inner codeword has its ones. */
  private final List<Integer> path;

  ConcatenatedWords(Concatenated code, Random random, boolean erasures) {
    this.code = code;
    this.random = random;
    this.erasures = erasures;
    d = code.inner().bits().distance();
    step = erasures ? 1 : 2;
    path =
        IntStream.range(1, Math.min(MOST_NEIGHBOURS_TRIED + 1, code.outer().field().order()))
            .mapToObj(symbol -> ones(code.inner().block(symbol)))
            .min(Comparator.comparingInt(List::size))
            .orElseThrow();
  }

  List<RareWord> words() {
    int limit = (code.distance() - 1) / step * step;
    int over = d / step * step + step;
    int under = (d - 1) / step * step;
    return List.of(
        new RareWord("blocks_pushed_just_over", damaged(limit, () -> over)),
        new RareWord("blocks_replaced", damaged(limit, () -> 2 * d)),
        new RareWord("blocks_halfway", damaged(limit, () -> d / step * step)),
        new RareWord("right_blocks_in_doubt", damaged(limit, decoys())),
        new RareWord("right_blocks_in_doubt", damaged(limit, decoys())),
        new RareWord(
            "uneven_blocks", damaged(limit, () -> step * random.nextInt(2 * d / step + 1))),
        new RareWord("blocks_just_past_the_limit", damaged(limit + step, decoys())),
        new RareWord(
            "outer_decoder_overruled", damaged(limit + step, () -> Math.max(step, under))));
  }

  /** Wrong blocks, and right ones that look only a little better: one threshold parts them. */
  private IntSupplier decoys() {
    int doubt = step * (1 + random.nextInt(Math.max(1, d / step)));
    double wrongShare = random.nextDouble();
    return () -> random.nextDouble() < wrongShare ? 2 * d - doubt : doubt - step;
  }

  /** A random codeword with this much damage in all, and {@code wanted} in each block it can. */
  private Received damaged(int total, IntSupplier wanted) {
    int[] damage = new int[code.outer().length()];
    List<Integer> order = new ArrayList<>(IntStream.range(0, damage.length).boxed().toList());
    Collections.shuffle(order, random);
    int left = total;
    for (int block : order) {
      damage[block] = Math.min(left, wanted.getAsInt());
      left -= damage[block];
    }
    for (int block : order) {
      int more = Math.min(left, 2 * d - damage[block]);
      damage[block] += more;
      left -= more;
    }
    int[] word = code.encode(random.ints(code.dimension(), 0, 2).toArray());
    boolean[] erased = new boolean[word.length];
    for (int block = 0; block < damage.length; block++) {
      move(word, erased, block * code.inner().length(), damage[block]);
    }
    return Received.of(word, erased);
  }

  private void move(int[] word, boolean[] erased, int start, int damage) {
    int mostErased = erasures && random.nextBoolean() ? Math.min(damage, 2 * d - damage) : 0;
    int unknown = damage % 2 + 2 * random.nextInt(mostErased / 2 + 1);
    List<Integer> places = new ArrayList<>(path);
    Collections.shuffle(places, random);
    for (int i = 0; i < (damage + unknown) / 2; i++) {
      erased[start + places.get(i)] = i < unknown;
      word[start + places.get(i)] ^= i < unknown ? random.nextInt(2) : 1;
    }
  }

  private static List<Integer> ones(int[] block) {
    return IntStream.range(0, block.length).filter(i -> block[i] == 1).boxed().toList();
  }
}
