package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.LongStep;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The codeword is the message, then the symbols that make it a multiple of a generator. */
public final class SystematicForm implements Form {
  private final Field field;
  private final int n;
  private final int k;
  private final int firstRoot;
  private final int rootStep;
  private final int beta;
  private final boolean extended;
  private final int[] points;
  private final Polynomial generator;
  private final int[] taps;
  private final @Nullable PackedDivider packed;
  private final @Nullable OddDivider odd;

  public SystematicForm(Field field, int n, int k, int firstRoot, int rootStep) {
    int period = field.order() - 1;
    this.field = field;
    this.n = n;
    this.k = k;
    this.firstRoot = Math.floorMod(firstRoot, period);
    this.rootStep = period == 1 ? 1 : Math.floorMod(rootStep, period);
    this.beta = field.power(field.generator(), rootStep);
    this.extended = n > period;
    this.points = new int[n];
    Arrays.setAll(points, i -> i == period ? 0 : field.power(beta, extended ? i + 1 : n - 1 - i));
    this.generator = productOfRoots(extended ? n - k - 1 : n - k);
    this.taps = new int[generator.degree()];
    Arrays.setAll(taps, j -> generator.coefficient(taps.length - 1 - j));
    this.packed = PackedDivider.suits(field, taps.length) ? new PackedDivider(field, taps) : null;
    this.odd = OddDivider.suits(field, taps.length) ? new OddDivider(field, taps) : null;
  }

  /** The q-binomial theorem gives each coefficient from the one above, so long codes stay quick. */
  private Polynomial productOfRoots(int count) {
    int[] g = new int[count + 1];
    g[count] = 1;
    for (int j = 1; j <= count; j++) {
      int ratio =
          field.divide(
              field.subtract(field.power(beta, count - j + 1L), 1),
              field.subtract(1, field.power(beta, j)));
      g[count - j] = field.multiply(g[count - j + 1], field.multiply(ratio, root(j - 1)));
    }
    return Polynomial.of(field, g);
  }

  private int root(int index) {
    return field.power(beta, (long) firstRoot + index);
  }

  public int firstRoot() {
    return firstRoot;
  }

  public int rootStep() {
    return rootStep;
  }

  public Polynomial generator() {
    return generator;
  }

  @Override
  public int[] points() {
    return points;
  }

  @Override
  public int[] encode(int[] message) {
    int[] codeword = Arrays.copyOf(message, n);
    System.arraycopy(reencode(message), 0, codeword, k, n - k);
    return codeword;
  }

  @Override
  public int[] messageOf(int[] word) {
    return Arrays.copyOf(word, k);
  }

  @Override
  public int[] reencode(int[] word) {
    int[] checks = new int[n - k];
    if (packed != null) {
      packed.divide(word, k, checks);
    } else if (odd != null) {
      odd.divide(word, k, checks);
    } else {
      divide(word, checks);
    }
    if (extended) {
      checks[n - k - 1] = valueAtLastRoot(word, checks);
    }
    return checks;
  }

  /** The encoder's shift register. It holds minus the remainder, highest coefficient first. */
  private void divide(int[] word, int[] checks) {
    int[] register = new int[taps.length + 1];
    try (var step = LongStep.begin("dividing by the generator polynomial", k, taps.length)) {
      for (int i = 0; i < k; i++) {
        int feedback = field.subtract(word[i], register[0]);
        for (int j = 0; j < taps.length; j++) {
          register[j] = field.add(register[j + 1], field.multiply(feedback, taps[j]));
        }
        step.advance();
      }
    }
    System.arraycopy(register, 0, checks, 0, taps.length);
  }

  private int valueAtLastRoot(int[] message, int[] checks) {
    int root = root(n - k - 1);
    int value = 0;
    for (int i = 0; i < n - 1; i++) {
      value = field.add(field.multiply(value, root), i < k ? message[i] : checks[i - k]);
    }
    return value;
  }
}
