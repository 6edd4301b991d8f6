package fecgen.model.internal.spec;

import fecgen.model.Received;
import fecgen.model.internal.family.repetition.Repetition;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.internal.spec.option.Sizes;
import java.util.List;
import java.util.stream.IntStream;

/** Repetition codes. */
final class RepetitionFamily extends Family<Repetition> {
  RepetitionFamily() {
    super("repetition", "Repetition", Repetition.class, Failure.ATTEMPT);
  }

  @Override
  Repetition read(CodeOptions options) {
    options.require(List.of(Option.N, Option.K, Option.Q), example(3, 1, 2));
    int n = options.required(Option.N);
    int k = options.required(Option.K);
    int likely = Math.max(1, Math.min(k, Sizes.LONGEST / 3));
    Sizes.require(n, k, () -> CodeFlags.size(3 * likely, likely));
    if (n % k != 0) {
      throw new Refusal(
          "a repetition code sends each symbol n/k times, but k = %s does not divide n = %s"
              .formatted(k, n),
          nearest(n, k));
    }
    return new Repetition(options.field(), k, n / k);
  }

  private static List<Settings> nearest(int n, int k) {
    List<Settings> lengths =
        IntStream.of(n / k * k, n / k * k + k)
            .filter(length -> length > k && length <= Sizes.LONGEST)
            .mapToObj(length -> Option.N.set(length))
            .toList();
    return lengths.isEmpty() ? List.of(CodeFlags.size(n / 2 * 2, n / 2)) : lengths;
  }

  @Override
  void describe(Repetition code, Facts facts) {
    facts.add("copies", code.copies(), "Copies of each symbol");
    facts.codeword("each message symbol's copies stand in a row");
  }

  @Override
  int[] attempt(Repetition code, Received received, boolean whole, boolean earlyTlast) {
    int[] votes = code.votes(received);
    return whole ? code.encode(votes) : votes;
  }

  @Override
  public long work(Repetition code) {
    return 4L * code.length();
  }
}
