package fecgen.model.internal.stimulus;

import fecgen.model.Received;
import fecgen.model.internal.family.concatenated.Hqc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Words that give HQC's outer decoder work, which random bit errors almost never do. */
public final class HqcWords {
  private final Hqc code;
  private final Random random;
  private final int length;
  private final int[] word;
  private final boolean[] erased;

  private HqcWords(Hqc code, Random random) {
    this.code = code;
    this.random = random;
    length = code.inner().length();
    word = code.encode(random.ints(code.dimension(), 0, 2).toArray());
    erased = new boolean[word.length];
  }

  /** How one block is spoilt. */
  public enum Harm {
    REPLACED,
    JUST_OVER,
    JUST_UNDER,
    TIED,
    NOISE,
    ERASED,
    TIED_BY_ERASURES
  }

  static List<RareWord> all(Hqc code, Random random, boolean erasures) {
    int t = code.mostWrongBlocks();
    int blocks = code.outer().length();
    List<RareWord> words = new ArrayList<>();
    add(words, "wrong_blocks_below_limit", spoilt(code, random, 1 + random.nextInt(t), Harm.NOISE));
    add(words, "wrong_blocks_at_limit", spoilt(code, random, t, Harm.JUST_OVER));
    add(words, "wrong_blocks_at_limit", spoilt(code, random, t, Harm.REPLACED));
    add(words, "wrong_blocks_past_limit", spoilt(code, random, t + 1, Harm.JUST_OVER));
    add(words, "blocks_barely_right", spoilt(code, random, blocks, Harm.JUST_UNDER));
    add(words, "tied_blocks", spoilt(code, random, t, Harm.TIED));
    add(words, "tied_blocks", spoilt(code, random, 2 * t, Harm.TIED));
    if (erasures) {
      add(words, "erased_blocks", spoilt(code, random, t + random.nextInt(2), Harm.ERASED));
      add(words, "tied_blocks", spoilt(code, random, t, Harm.TIED_BY_ERASURES));
    }
    return words;
  }

  private static void add(List<RareWord> words, String kind, Received word) {
    words.add(new RareWord(kind, word));
  }

  /** A random codeword with this harm done to some of its blocks. */
  public static Received spoilt(Hqc code, Random random, int blocks, Harm harm) {
    HqcWords draft = new HqcWords(code, random);
    draft.forSome(IntStream.range(0, code.outer().length()), blocks, i -> draft.spoil(i, harm));
    return Received.of(draft.word, draft.erased);
  }

  private void spoil(int block, Harm harm) {
    int start = block * length;
    // Any byte but 0 and 128 has a block of the least weight.
    int[] step = code.inner().block(1 + random.nextInt(127) + 128 * random.nextInt(2));
    IntStream all = IntStream.range(start, start + length);
    IntStream path = IntStream.range(start, start + length).filter(i -> step[i - start] == 1);
    int half = length / 4;
    IntConsumer flip = i -> word[i] ^= 1;
    IntConsumer erase = i -> erased[i] = true;
    switch (harm) {
      case REPLACED -> path.forEach(flip);
      case JUST_OVER -> forSome(path, half + 1, flip);
      case JUST_UNDER -> forSome(path, half - 1, flip);
      case TIED -> forSome(path, half, flip);
      case NOISE -> all.forEach(i -> word[i] = random.nextInt(2));
      case ERASED -> all.forEach(erase);
      case TIED_BY_ERASURES -> path.forEach(erase);
    }
  }

  private void forSome(IntStream places, int count, IntConsumer action) {
    List<Integer> pool = new ArrayList<>(places.boxed().toList());
    Collections.shuffle(pool, random);
    pool.subList(0, count).forEach(action::accept);
  }
}
