package fecgen.model.internal.spec;

import fecgen.model.Received;
import fecgen.model.internal.family.repetition.Repetition;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Sizes;
import java.util.List;
import java.util.stream.IntStream;

/** Repetition codes. */
public final class RepetitionFamily implements Family<Repetition> {
  @Override
  public String name() {
    return "repetition";
  }

  @Override
  public String title() {
    return "Repetition";
  }

  @Override
  public Class<Repetition> type() {
    return Repetition.class;
  }

  @Override
  public List<String> options() {
    return List.of();
  }

  @Override
  public Repetition read(CodeOptions options) {
    options.require(List.of("--n", "--k", "--q"), "--code repetition --n 3 --k 1 --q 2");
    int n = options.required("--n");
    int k = options.required("--k");
    int likely = Math.max(1, Math.min(k, Sizes.LONGEST / 3));
    Sizes.require(n, k, () -> "--n %s --k %s".formatted(3 * likely, likely));
    if (n % k != 0) {
      throw new Refusal(
          "a repetition code sends each symbol n/k times, but k = %s does not divide n = %s"
              .formatted(k, n),
          nearest(n, k));
    }
    return new Repetition(options.field(), k, n / k);
  }

  private static List<String> nearest(int n, int k) {
    List<String> lengths =
        IntStream.of(n / k * k, n / k * k + k)
            .filter(length -> length > k && length <= Sizes.LONGEST)
            .mapToObj(length -> "--n " + length)
            .toList();
    return lengths.isEmpty() ? List.of("--n %s --k %s".formatted(n / 2 * 2, n / 2)) : lengths;
  }

  @Override
  public List<String> flags(Repetition code) {
    return CodeFlags.sizeOf(code).words();
  }

  @Override
  public List<Fact> facts(Repetition code) {
    return List.of(
        CodeFacts.plain("copies", code.copies(), "Copies of each symbol"),
        CodeFacts.codeword("each message symbol's copies stand in a row"));
  }

  @Override
  public Failure failure() {
    return Failure.ATTEMPT;
  }

  @Override
  public int[] attempt(Repetition code, Received received, boolean whole, boolean cutShort) {
    int[] votes = code.votes(received);
    return whole ? code.encode(votes) : votes;
  }

  @Override
  public long work(Repetition code) {
    return 4L * code.length();
  }
}
