package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;

/**
 * The encoder's shift register over GF(2^m), with several symbols to a long. One table row for each
 * byte of the feedback does the work of all the taps, as in a CRC.
 */
final class PackedDivider {
  /** Keeps the table to 4 MB. */
  private static final int MAX_TAPS = 4096;

  private final int taps;
  private final Lanes lanes;
  private final int words;

  /** Row f is f times the taps, and row 256 + f is that for f in the high byte. */
  private final long[] rows;

  static boolean suits(Field field, int taps) {
    return field.characteristic() == 2 && taps > 0 && taps <= MAX_TAPS;
  }

  PackedDivider(Field field, int[] taps) {
    this.taps = taps.length;
    lanes = Lanes.of(field);
    words = lanes.words(taps.length);
    rows = new long[(257 + ((field.order() - 1) >> 8)) * words];
    for (int row = 0; row < rows.length / words; row++) {
      int feedback = row < 256 ? row : (row - 256) << 8;
      if (feedback < field.order()) {
        lanes.putMultiple(field, feedback, taps, rows, row * words);
      }
    }
  }

  /** Shifts in the first k symbols and writes the register to the start of {@code checks}. */
  void divide(int[] symbols, int k, int[] checks) {
    long[] register = words <= 2 ? divideInTwoWords(symbols, k) : divideInArray(symbols, k);
    for (int j = 0; j < taps; j++) {
      checks[j] = lanes.get(register, j);
    }
  }

  private long[] divideInArray(int[] symbols, int k) {
    long[] register = new long[words + 1];
    for (int i = 0; i < k; i++) {
      int feedback = ((int) register[0] & lanes.mask()) ^ symbols[i];
      int low = (feedback & 0xff) * words;
      int high = (256 + (feedback >> 8)) * words;
      for (int w = 0; w < words; w++) {
        register[w] = lanes.shift(register[w], register[w + 1]) ^ rows[low + w] ^ rows[high + w];
      }
    }
    return register;
  }

  /** The same for up to 128 bits, which stay in the processor's registers. */
  private long[] divideInTwoWords(int[] symbols, int k) {
    long first = 0;
    long second = 0;
    for (int i = 0; i < k; i++) {
      int feedback = ((int) first & lanes.mask()) ^ symbols[i];
      int low = (feedback & 0xff) * words;
      int high = (256 + (feedback >> 8)) * words;
      first = lanes.shift(first, second) ^ rows[low] ^ rows[high];
      second = words == 1 ? 0 : lanes.shift(second, 0) ^ rows[low + 1] ^ rows[high + 1];
    }
    return new long[] {first, second};
  }
}
