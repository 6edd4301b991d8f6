package fecgen.model.internal.spec;

import fecgen.model.internal.family.reedmuller.Hadamard;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import java.util.List;
import java.util.stream.IntStream;

/** Binary Hadamard codes. */
final class HadamardFamily extends Family<Hadamard> {
  private static final int MOST_BITS = 16;

  HadamardFamily() {
    super("hadamard", "Hadamard", Hadamard.class, Failure.ZEROS);
  }

  @Override
  Hadamard read(CodeOptions options) {
    options.require(List.of(Option.N, Option.K), example(256, 8, 2));
    int n = options.required(Option.N);
    int k = options.required(Option.K);
    int q = options.number(Option.Q).orElse(2);
    if (q != 2) {
      throw new Refusal(
          "a Hadamard code is binary, but q = " + q,
          Option.Q.set(2),
          Option.CODE.set("reed-muller"));
    }
    if (k >= 1 && k <= MOST_BITS && n == 1 << k) {
      return new Hadamard(k);
    }
    int bitsOfN = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(n, 1) - 1);
    List<Settings> nearest =
        IntStream.of(bitsOfN, k)
            .map(bits -> Math.max(1, Math.min(bits, MOST_BITS)))
            .distinct()
            .mapToObj(bits -> CodeFlags.size(1 << bits, bits))
            .toList();
    String cause =
        n > 1 << MOST_BITS
            ? "n = %s is past a Hadamard code's limit of %s".formatted(n, 1 << MOST_BITS)
            : "a Hadamard code has n = 2^k and k >= 1, but n = %s and k = %s".formatted(n, k);
    if (k >= 2 && k <= MOST_BITS + 1 && n == 1 << (k - 1)) {
      cause += ". With the complements it has that k, and is %s reed-muller".formatted(Option.CODE);
    }
    throw new Refusal(cause, nearest);
  }

  @Override
  void describe(Hadamard code, Facts facts) {
    facts.add("form", "evaluation", "Form");
    facts.codeword("bit j is the sum of the message bits i for which j has bit i set");
  }

  @Override
  public long work(Hadamard code) {
    return 4L * code.length() * code.dimension();
  }
}
