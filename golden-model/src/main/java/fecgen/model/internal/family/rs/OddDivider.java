package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;
import fecgen.model.internal.LongStep;
import java.util.Arrays;

/**
 * The encoder's long division in odd characteristic, where adding costs more than multiplying. An
 * element's digits lie side by side in a long, so that a sum is one addition, and they are reduced
 * modulo p only when they are read or could overflow.
 */
final class OddDivider {
  /** With fewer, reading the digits costs more than is saved. */
  private static final int FEWEST_TAPS = 16;

  private final Field field;
  private final int[] taps;
  private final int digitBits;
  private final long stepsBeforeOverflow;

  /** By exponent, for two periods. Empty in a prime field, where a product needs no table. */
  private final long[] powers;

  private final int[] tapLogarithms;

  static boolean suits(Field field, int taps) {
    return field.characteristic() != 2 && taps >= FEWEST_TAPS;
  }

  /** No tap may be 0, and none of a Reed-Solomon generator is. */
  OddDivider(Field field, int[] taps) {
    this.field = field;
    this.taps = taps;
    boolean prime = field.degree() == 1;
    digitBits = (Long.SIZE - 2) / field.degree();
    long largestTerm = (field.characteristic() - 1L) * (prime ? field.characteristic() - 1 : 1);
    stepsBeforeOverflow = ((1L << digitBits) - 1) / largestTerm - 1;
    powers = new long[prime ? 0 : 2 * (field.order() - 1)];
    Arrays.setAll(powers, e -> spread(field.power(field.generator(), e)));
    tapLogarithms = Arrays.stream(taps).map(field::logarithm).toArray();
  }

  /** Divides the first k symbols, and writes minus the remainder to the start of {@code checks}. */
  void divide(int[] symbols, int k, int[] checks) {
    long[] sums = new long[k + taps.length];
    long steps = 0;
    try (var step = LongStep.begin("dividing by the generator polynomial", k, taps.length)) {
      for (int i = 0; i < k; i++) {
        step.advance();
        int feedback = field.subtract(symbols[i], element(sums[i]));
        if (feedback == 0) {
          continue;
        }
        addTaps(feedback, sums, i + 1);
        if (++steps == stepsBeforeOverflow) {
          steps = 0;
          for (int j = i + 1; j <= i + taps.length; j++) {
            sums[j] = reduced(sums[j]);
          }
        }
      }
    }
    for (int j = 0; j < taps.length; j++) {
      checks[j] = element(sums[k + j]);
    }
  }

  private void addTaps(int factor, long[] sums, int from) {
    if (field.degree() == 1) {
      for (int j = 0; j < taps.length; j++) {
        sums[from + j] += (long) factor * taps[j];
      }
      return;
    }
    int logarithm = field.logarithm(factor);
    for (int j = 0; j < taps.length; j++) {
      sums[from + j] += powers[logarithm + tapLogarithms[j]];
    }
  }

  private long spread(int element) {
    long digits = 0;
    for (int rest = element, i = 0; rest != 0; rest /= field.characteristic(), i++) {
      digits |= (long) (rest % field.characteristic()) << (i * digitBits);
    }
    return digits;
  }

  private long reduced(long digits) {
    long reduced = 0;
    for (int i = 0; i < field.degree(); i++) {
      reduced |= (long) digit(digits, i) << (i * digitBits);
    }
    return reduced;
  }

  private int element(long digits) {
    int element = 0;
    for (int i = field.degree() - 1; i >= 0; i--) {
      element = element * field.characteristic() + digit(digits, i);
    }
    return element;
  }

  private int digit(long digits, int index) {
    long sum = (digits >>> (index * digitBits)) & ((1L << digitBits) - 1);
    // Dividing an int is several times as fast.
    return sum == (int) sum
        ? (int) sum % field.characteristic()
        : (int) (sum % field.characteristic());
  }
}
