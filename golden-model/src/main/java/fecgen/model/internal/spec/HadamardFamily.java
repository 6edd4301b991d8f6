package fecgen.model.internal.spec;

import fecgen.model.internal.family.reedmuller.Hadamard;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.stimulus.RareWord;
import fecgen.model.internal.stimulus.ReedMullerWords;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Binary Hadamard codes. */
public final class HadamardFamily implements Family<Hadamard> {
  private static final int MOST_BITS = 16;

  @Override
  public String name() {
    return "hadamard";
  }

  @Override
  public String title() {
    return "Hadamard";
  }

  @Override
  public Class<Hadamard> type() {
    return Hadamard.class;
  }

  @Override
  public List<String> options() {
    return List.of();
  }

  @Override
  public Hadamard read(CodeOptions options) {
    options.require(List.of("--n", "--k"), "--code hadamard --n 256 --k 8 --q 2");
    int n = options.required("--n");
    int k = options.required("--k");
    int q = options.number("--q").orElse(2);
    if (q != 2) {
      throw new Refusal(
          "a Hadamard code is binary, but q = " + q, List.of("--q 2", "--code reed-muller"));
    }
    if (k >= 1 && k <= MOST_BITS && n == 1 << k) {
      return new Hadamard(k);
    }
    int bitsOfN = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(n, 1) - 1);
    List<String> nearest =
        IntStream.of(bitsOfN, k)
            .map(bits -> Math.max(1, Math.min(bits, MOST_BITS)))
            .distinct()
            .mapToObj(bits -> "--n " + (1 << bits) + " --k " + bits)
            .toList();
    String cause =
        n > 1 << MOST_BITS
            ? "n = %s is past a Hadamard code's limit of %s".formatted(n, 1 << MOST_BITS)
            : "a Hadamard code has n = 2^k and k >= 1, but n = %s and k = %s".formatted(n, k);
    if (k >= 2 && k <= MOST_BITS + 1 && n == 1 << (k - 1)) {
      cause += ". With the complements it has that k, and is --code reed-muller";
    }
    throw new Refusal(cause, nearest);
  }

  @Override
  public List<String> flags(Hadamard code) {
    return CodeFlags.sizeOf(code).words();
  }

  @Override
  public List<Fact> facts(Hadamard code) {
    return List.of(
        CodeFacts.plain("form", "evaluation", "Form"),
        CodeFacts.codeword("bit j is the sum of the message bits i for which j has bit i set"));
  }

  /** The hardware knows the verdict before it sends anything, and blanks a failed word. */
  @Override
  public Failure failure() {
    return Failure.ZEROS;
  }

  @Override
  public long work(Hadamard code) {
    return 4L * code.length() * code.dimension();
  }

  @Override
  public List<RareWord> rareWords(Hadamard code, Random random, boolean erasures) {
    return new ReedMullerWords(code, random).ofHadamard(erasures);
  }
}
