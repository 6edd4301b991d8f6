package fecgen.model.internal.spec;

import fecgen.model.Bounds;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.channel.NearestBlockBound;
import fecgen.model.internal.channel.RateFormula;
import fecgen.model.internal.family.concatenated.Hqc;
import fecgen.model.internal.spec.option.Option;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** HQC's three codes. Their decoder has a rule of its own, which {@link Hqc#decoder} gives. */
final class HqcFamily extends Family<Hqc> {
  HqcFamily() {
    super("hqc", "HQC", Hqc.class, Failure.ZEROS);
  }

  @Override
  Hqc read(CodeOptions options) {
    options.require(List.of(Option.N, Option.K, Option.Q), Option.PRESET.set("hqc-128"));
    for (Hqc code : Hqc.ALL) {
      if (options.required(Option.N) == code.length()
          && options.required(Option.K) == code.dimension()
          && options.required(Option.Q) == 2) {
        return code;
      }
    }
    throw new InvalidInputException(
        ("HQC has only the binary codes (17664,128), (35840,192) and (57600,256). Name one with"
                + " %s hqc-128, hqc-192 or hqc-256; for other sizes, use %s and %s.")
            .formatted(Option.PRESET, Option.OUTER, Option.INNER));
  }

  @Override
  void describe(Hqc code, Facts facts) {
    int t = code.mostWrongBlocks();
    // A block goes wrong only once its 2e + s reaches the inner distance.
    int safe = (t + 1) * code.copies().distance() - 1;
    BigDecimal chance = Bounds.of(code.outer()).miscorrectionProbability(code.outer().dimension());
    ConcatenatedFamily.describeOuter(code.outer(), facts);
    facts.add(
        "inner_copies",
        code.copies().copies(),
        "Inner code",
        code.copies() + ", d = " + code.copies().distance());
    facts.add(
        "bit_order",
        "lsb_first",
        "Bit order",
        "message bytes least significant bit first; blocks lowest degree first, so the"
            + " check symbols lead");
    facts.add(
        "decoding",
        "nearest_inner_codeword",
        "Decoding",
        "each block's nearest byte, then the outer code; the error count is of bytes");
    facts.add(
        "side_channel_protection",
        "none",
        "Side channels",
        "no side-channel protection is claimed");
    facts.add(
        "correctable_errors",
        safe / 2,
        "Errors corrected",
        "any %s, and any more that leave at most %s blocks nearest to a wrong byte"
            .formatted(safe / 2, t));
    facts.add(
        "correctable_erasures",
        safe,
        "Erasures corrected",
        "any %s, or e errors and s erasures with 2e + s <= %1$s; often many more".formatted(safe));
    facts.add(
        "miscorrection_probability",
        chance.round(new MathContext(12)),
        "Miscorrection probability",
        String.format(Locale.ROOT, "%.3g if the blocks give random bytes", chance));
  }

  @Override
  public String label(Hqc code) {
    return "HQC-" + code.dimension();
  }

  @Override
  public Reach reach(Hqc code) {
    return new Reach(code.mostWrongBlocks(), code.copies().length());
  }

  @Override
  public Optional<RateFormula> rateBound(Hqc code) {
    return Optional.of(
        new NearestBlockBound(
            code.outer().length(),
            code.mostWrongBlocks(),
            code.copies().length(),
            code.outer().field().order()));
  }

  @Override
  public long work(Hqc code) {
    return 12L * code.length();
  }
}
