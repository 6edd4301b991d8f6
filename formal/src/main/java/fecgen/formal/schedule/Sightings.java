package fecgen.formal.schedule;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The values that each signal was seen to have while a word was at each place of each view. */
final class Sightings {
  static final int ZERO = 1;
  static final int ONE = 2;
  static final int UNKNOWN = 4;

  private static final int KINDS = 3;

  private final int views;
  private final int places;
  private final int longs; // of a place: for each kind of value, a bit for each signal
  private final long[] seen;

  Sightings(int views, int places, int signals) {
    this.views = views;
    this.places = places;
    this.longs = longsFor(signals);
    this.seen = new long[views * places * longs];
  }

  /** The size of the sample that {@link #mark} fills. */
  static int longsFor(int signals) {
    return KINDS * signals / Long.SIZE + 1;
  }

  static void mark(long[] sample, int signal, int value) {
    int bit = KINDS * signal + Integer.numberOfTrailingZeros(value);
    sample[bit / Long.SIZE] |= 1L << bit;
  }

  void add(int view, int place, long[] sample) {
    int first = (view * places + place) * longs;
    for (int i = 0; i < longs; i++) {
      seen[first + i] |= sample[i];
    }
  }

  /** Adds what the other saw at some places of a view. */
  void add(Sightings other, int view, IntPredicate chosen) {
    for (int i = view * places * longs; i < (view + 1) * places * longs; i++) {
      seen[i] |= chosen.test(i / longs % places) ? other.seen[i] : 0;
    }
  }

  void addAll(Sightings other) {
    IntStream.range(0, views).forEach(view -> add(other, view, place -> true));
  }

  /** A sum of ZERO, ONE and UNKNOWN; 0 if no word was seen there. */
  int values(int view, int place, int signal) {
    int first = (view * places + place) * longs;
    int values = 0;
    for (int kind = 0; kind < KINDS; kind++) {
      int bit = KINDS * signal + kind;
      values |= (int) (seen[first + bit / Long.SIZE] >>> bit & 1) << kind;
    }
    return values;
  }

  /** The places, other than 0, at which the signal's values pass a test. */
  BitSet where(int view, int signal, IntPredicate test) {
    BitSet found = new BitSet();
    for (int place = 1; place < places; place++) {
      found.set(place, test.test(values(view, place, signal)));
    }
    return found;
  }

  BitSet visited(int view) {
    return where(view, 0, values -> values != 0);
  }

  /** The first of the views that come nearest to deciding the signal. */
  int bestView(int signal) {
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int view = 0; view < views && fewest > 0; view++) {
      int undecided = where(view, signal, values -> Integer.bitCount(values) > 1).cardinality();
      if (undecided < fewest) {
        best = view;
        fewest = undecided;
      }
    }
    return best;
  }
}
