package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;

/** Elements of GF(2^m) side by side in longs, so that one XOR adds four or eight of them. */
record Lanes(int bits) {
  static Lanes of(Field field) {
    return new Lanes(field.degree() <= 8 ? 8 : 16);
  }

  /** The longs that hold so many elements. */
  int words(int elements) {
    return (elements * bits + 63) / 64;
  }

  int mask() {
    return (1 << bits) - 1;
  }

  int get(long[] packed, int index) {
    return (int) (packed[index * bits / 64] >>> (index * bits % 64)) & mask();
  }

  /** Writes factor·elements into zeroed longs, from {@code packed[start]} on. */
  void putMultiple(Field field, int factor, int[] elements, long[] packed, int start) {
    for (int i = 0; i < elements.length; i++) {
      packed[start + i * bits / 64] |=
          (long) field.multiply(factor, elements[i]) << (i * bits % 64);
    }
  }

  /** The word moved down a lane, with the lowest lane of the next word on top. */
  long shift(long word, long next) {
    return (word >>> bits) | (next << (64 - bits));
  }

  /** The top bit of each lane that holds 0. */
  long zeros(long word) {
    long low = bits == 8 ? 0x7f7f7f7f7f7f7f7fL : 0x7fff7fff7fff7fffL;
    return ~(((word & low) + low) | word | low);
  }
}
