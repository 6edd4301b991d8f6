package fecgen.model.internal.family.bch;

import fecgen.model.Decoder;
import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.LongStep;
import fecgen.model.internal.SizedCode;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.algebra.Subfield;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A BCH code: the words of a Reed-Solomon code whose symbols all lie in a subfield. A codeword is
 * the message and then the check symbols, highest coefficient first.
 */
public final class BchCode extends SizedCode {
  private final Roots roots;
  private final Subfield subfield;
  private final ReedSolomon parent;
  private final Polynomial generator;

  public BchCode(Roots roots, int length, int distance) {
    super(roots.alphabet(), length, length - roots.checksFor(distance), distance);
    this.roots = roots;
    Field large = roots.field();
    subfield = new Subfield(field(), large);
    parent =
        ReedSolomon.systematic(large, length, length - distance + 1, roots.first(), roots.step());
    generator =
        roots.conjugates(distance - 1).stream()
            .map(this::minimalPolynomial)
            .reduce(Polynomial.of(field(), 1), Polynomial::multiply);
  }

  private Polynomial minimalPolynomial(int[] conjugates) {
    int[] coefficients =
        Polynomial.withRoots(roots.field(), conjugates).coefficients(conjugates.length + 1);
    return Polynomial.of(field(), Arrays.stream(coefficients).map(subfield::project).toArray());
  }

  public Roots roots() {
    return roots;
  }

  public Subfield subfield() {
    return subfield;
  }

  /** The Reed-Solomon code of the same length and distance that holds this one. */
  public ReedSolomon parent() {
    return parent;
  }

  public Polynomial generatorPolynomial() {
    return generator;
  }

  /**
   * Whether the parent, given a word over the alphabet with no erasures, only ever corrects it to
   * another. In a binary code with the roots β to β^2t it does: S_2j = S_j² for j up to t forces
   * each of t error values to equal its own square.
   */
  public boolean parentStaysInAlphabet() {
    return field().order() == 2 && roots.first() % roots.period() <= 1;
  }

  @Override
  public int[] encode(int[] message) {
    Symbols.requireMessage(this, message);
    int checks = generator.degree();
    int[] taps = new int[checks];
    Arrays.setAll(taps, j -> generator.coefficient(checks - 1 - j));
    // The quotient so far, times the generator: it has to match the message, symbol by symbol.
    int[] codeword = new int[length()];
    try (var step =
        LongStep.begin("dividing by the generator polynomial", message.length, checks)) {
      for (int i = 0; i < message.length; i++) {
        int quotient = field().subtract(message[i], codeword[i]);
        codeword[i] = message[i];
        for (int j = 0; quotient != 0 && j < checks; j++) {
          int at = i + 1 + j;
          codeword[at] = field().add(codeword[at], field().multiply(quotient, taps[j]));
        }
        step.advance();
      }
    }
    return codeword;
  }

  @Override
  public int[] messageOf(int[] word) {
    Symbols.requireWord(this, word);
    return Arrays.copyOf(word, dimension());
  }

  @Override
  public Decoder decoder() {
    return new SubcodeDecoder(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BchCode that && roots.equals(that.roots) && parent.equals(that.parent);
  }

  @Override
  public int hashCode() {
    return Objects.hash(roots, parent);
  }

  @Override
  public String toString() {
    return "BCH(" + length() + "," + dimension() + ") over " + field();
  }
}
