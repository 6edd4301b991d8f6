package fecgen.sim.stimulus;

import fecgen.hdlgen.Core;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.tools.Progress;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which words to simulate. They fall into batches, and a run may take only some of those. */
public final class Campaign {
  public static final long DEFAULT_WORDS = 1000;
  private static final long FEWEST_DEFAULT_WORDS = 8;
  private static final long DEFAULT_CYCLES = 30_000_000;
  private static final long MOST_WORDS = 1_000_000_000_000_000L;

  private final long words;
  private final long seed;
  private final @Nullable Iterator<Received> userWords;

  /** This run takes the batches first, first + step, and so on up to last. */
  private final long first;

  private final long step;
  private final long last;

  private Campaign(
      long words,
      long seed,
      @Nullable Iterator<Received> userWords,
      long first,
      long step,
      long last) {
    this.words = words;
    this.seed = seed;
    this.userWords = userWords;
    this.first = first;
    this.step = step;
    this.last = last;
  }

  /** How many words to send when the user does not say: fewer, for a core below line rate. */
  public static long defaultWords(Core core) {
    long affordable =
        Stream.of(core.encoder(), core.decoder())
            .filter(side -> !side.keepsLineRate())
            .mapToLong(side -> DEFAULT_CYCLES / side.cyclesPerWord())
            .reduce(DEFAULT_WORDS, Math::min);
    return Math.max(FEWEST_DEFAULT_WORDS, affordable);
  }

  /** That many random words for the encoder, and as many for the decoder. */
  public static Campaign of(long words, long seed) {
    if (words < 1 || words > MOST_WORDS) {
      throw new InvalidInputException("--words must be from 1 to 10^15, not " + words + ".");
    }
    return new Campaign(words, seed, null, 1, 1, MOST_WORDS);
  }

  /** The decoder gets these words and the encoder their messages. They are read once. */
  public static Campaign of(Iterator<Received> words, long seed) {
    return new Campaign(MOST_WORDS, seed, words, 1, 1, MOST_WORDS);
  }

  /** Share {@code index} of {@code count}, from 1. Together the shares are the whole campaign. */
  public Campaign shard(int index, int count) {
    if (index < 1 || index > count) {
      throw new InvalidInputException(
          "--shard I/N needs I from 1 to N, not %d/%d.".formatted(index, count));
    }
    return new Campaign(words, seed, userWords, index, count, MOST_WORDS);
  }

  /** One batch alone, exactly as it runs in the whole campaign. */
  public Campaign batch(long number) {
    if (number < 1 || number > MOST_WORDS) {
      throw new InvalidInputException("--batch must be from 1 to 10^15, not " + number + ".");
    }
    return new Campaign(words, seed, userWords, number, 1, number);
  }

  public long seed() {
    return seed;
  }

  public boolean hasUserWords() {
    return userWords != null;
  }

  /** How many words this run takes, or {@link Progress#UNKNOWN}. */
  public long size(int capacity) {
    if (userWords != null) {
      return Progress.UNKNOWN;
    }
    long batches = (words + capacity - 1) / capacity;
    if (first > batches) {
      throw tooFew(words, capacity);
    }
    long taken = (Math.min(last, batches) - first) / step + 1;
    return taken * capacity - (takes(batches) ? batches * capacity - words : 0);
  }

  /** Hands over this run's batches in order, for as long as the taker returns true. */
  public void deal(int capacity, Predicate<Share> taker) {
    if (userWords != null) {
      dealUserWords(userWords, capacity, taker);
      return;
    }
    long batches = Math.min(last, (words + capacity - 1) / capacity);
    for (long batch = first; batch <= batches; batch += step) {
      long before = (batch - 1) * capacity;
      int size = (int) Math.min(capacity, words - before);
      if (!taker.test(new Share(batch, before + 1, size, List.of()))) {
        return;
      }
    }
  }

  private void dealUserWords(Iterator<Received> source, int capacity, Predicate<Share> taker) {
    long read = 0;
    for (long batch = 1; batch <= last && source.hasNext(); batch++) {
      List<Received> some = new ArrayList<>();
      while (some.size() < capacity && source.hasNext()) {
        some.add(source.next());
      }
      if (takes(batch) && !taker.test(new Share(batch, read + 1, some.size(), some))) {
        return;
      }
      read += some.size();
    }
    if (read == 0) {
      throw new InvalidInputException("the input holds no words, so there is nothing to check.");
    }
    if (first > (read + capacity - 1) / capacity) {
      throw tooFew(read, capacity);
    }
  }

  private boolean takes(long batch) {
    return batch >= first && batch <= last && (batch - first) % step == 0;
  }

  private InvalidInputException tooFew(long available, int capacity) {
    return new InvalidInputException(
        "this run would start at batch %d, but %d words in batches of %d end with batch %d. Give more words%s."
            .formatted(
                first,
                available,
                capacity,
                (available + capacity - 1) / capacity,
                step > 1 ? " or fewer shards" : ""));
  }
}
