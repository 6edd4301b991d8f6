package fecgen.model.internal.family.rs;

import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.field.Field;
import fecgen.model.field.Polynomial;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.algebra.LinearSystem;
import fecgen.model.rs.ReedSolomon;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Berlekamp-Welch as the books give it. Find E ≠ 0 with deg E ≤ t and W with deg W &lt; k+t such
 * that E(x_i)·y_i/v_i = W(x_i) at every point. If at most t symbols are wrong, then f = W/E.
 */
public final class TextbookDecoder implements Decoder {
  private final ReedSolomon code;
  private final Field field;
  private final int k;
  private final int[] x;
  private final int[] v;

  public TextbookDecoder(ReedSolomon code) {
    this.code = code;
    this.field = code.field();
    this.k = code.dimension();
    this.x = code.points();
    this.v = Weights.multipliers(code);
  }

  @Override
  public Decoding decode(Received received) {
    int[] y = Symbols.read(code, received);
    // Dropping the erased points leaves a shorter code of the same kind.
    int[] kept = IntStream.range(0, y.length).filter(i -> !received.isErased(i)).toArray();
    if (kept.length < k) {
      return new Decoding.Failed();
    }
    int t = (kept.length - k) / 2;

    int[][] equations =
        Arrays.stream(kept)
            .mapToObj(i -> equation(x[i], field.divide(y[i], v[i]), t))
            .toArray(int[][]::new);
    Optional<int[]> solution = LinearSystem.nonzeroSolution(field, equations, k + 2 * t + 1);
    if (solution.isEmpty()) {
      return new Decoding.Failed();
    }
    // E = 0 would give W more roots than its degree allows, so a nonzero solution has E ≠ 0.
    Polynomial w = Polynomial.of(field, Arrays.copyOfRange(solution.get(), 0, k + t));
    Polynomial e = Polynomial.of(field, Arrays.copyOfRange(solution.get(), k + t, k + 2 * t + 1));

    Polynomial.Division division = w.divide(e);
    Polynomial f = division.quotient();
    if (division.remainder().degree() >= 0 || f.degree() >= k) {
      return new Decoding.Failed();
    }
    // f can miss a symbol only at a root of E, so it lies within t of the word.
    int[] c =
        IntStream.range(0, y.length).map(i -> field.multiply(v[i], f.evaluate(x[i]))).toArray();
    int errors = (int) Arrays.stream(kept).filter(i -> c[i] != y[i]).count();
    return new Decoding.Corrected(code.messageOf(c), c, errors);
  }

  /** W(point) - value·E(point) = 0, as a row over the coefficients of W and then those of E. */
  private int[] equation(int point, int value, int t) {
    IntStream w = IntStream.range(0, k + t).map(j -> field.power(point, j));
    IntStream e =
        IntStream.rangeClosed(0, t)
            .map(j -> field.negate(field.multiply(value, field.power(point, j))));
    return IntStream.concat(w, e).toArray();
  }
}
