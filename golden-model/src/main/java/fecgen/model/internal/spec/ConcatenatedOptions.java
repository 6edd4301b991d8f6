package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.family.concatenated.Concatenated;
import fecgen.model.internal.family.concatenated.InnerCode;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.internal.spec.option.Sizes;
import fecgen.model.internal.spec.option.Spelling;
import fecgen.model.rs.ReedSolomon;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Builds a concatenated code from options. */
record ConcatenatedOptions(CodeOptions options) {
  private static final List<Option> OF_THE_OUTER_CODE =
      List.of(Option.FIELD_POLY, Option.GENERATOR, Option.FIRST_ROOT, Option.ROOT_STEP);

  Concatenated toCode() {
    Optional<ReedSolomon> outer = options.text(Option.OUTER).map(this::outer);
    Optional<Code> inner = options.text(Option.INNER).map(ConcatenatedOptions::inner);
    if (outer.isEmpty()) {
      throw inner.isEmpty()
          ? neither()
          : missing(Option.OUTER, Pairings.outerFor(inner.get().dimension()));
    }
    if (inner.isEmpty()) {
      throw missing(Option.INNER, Pairings.innerFor(outer.get().field().degree()));
    }
    return join(outer.get(), inner.get());
  }

  private Concatenated join(ReedSolomon outer, Code inner) {
    int m = outer.field().degree();
    if (inner.dimension() != m) {
      throw new Refusal(
          "the inner code has k = %s, but it must carry one symbol of %s, so it needs k = %s"
              .formatted(inner.dimension(), outer.field(), m),
          Option.INNER.set(Pairings.innerFor(m)),
          Option.OUTER.set(Pairings.outerFor(inner.dimension())));
    }
    long length = (long) outer.length() * inner.length();
    if (length > Sizes.LONGEST) {
      throw new InvalidInputException(
          "%s blocks of %s bits make n = %s, but the limit is %s. Choose a shorter %s or %s."
              .formatted(
                  outer.length(),
                  inner.length(),
                  length,
                  Sizes.LONGEST,
                  Option.OUTER,
                  Option.INNER));
    }
    Concatenated code = new Concatenated(outer, new InnerCode(inner));
    requireAgreement(Option.N, code.length());
    requireAgreement(Option.K, code.dimension());
    requireAgreement(Option.Q, 2);
    return code;
  }

  private ReedSolomon outer(String text) {
    Part part = Part.parse(Option.OUTER, text, Pairings.USUAL_OUTER);
    if (!part.family().equals("rs") || Integer.bitCount(part.q()) != 1) {
      throw new InvalidInputException(
          "%s is not a Reed-Solomon code whose q is a power of 2. Name one like %s."
              .formatted(Option.OUTER.set(part), Pairings.USUAL_OUTER));
    }
    return (ReedSolomon) part.toCode(Option.OUTER, options, OF_THE_OUTER_CODE);
  }

  private static Code inner(String text) {
    Part part = Part.parse(Option.INNER, text, Pairings.USUAL_INNER);
    if (!Pairings.INNER_FAMILIES.contains(part.family())) {
      throw new InvalidInputException(
          "'%s' is not a family for %s. %s"
              .formatted(
                  part.family(),
                  Option.INNER,
                  Spelling.suggest(part.family(), Pairings.INNER_FAMILIES)));
    }
    if (part.q() != 2) {
      throw new InvalidInputException(
          "%s is not binary. Name a code with q = 2, like %s."
              .formatted(Option.INNER.set(part), Pairings.USUAL_INNER));
    }
    if (part.k() > Pairings.MOST_SYMBOL_BITS) {
      throw new Refusal(
          "%s has k = %s, but the limit is %s bits an outer symbol"
              .formatted(Option.INNER.set(part), part.k(), Pairings.MOST_SYMBOL_BITS),
          Option.INNER.set(Pairings.innerFor(Pairings.MOST_SYMBOL_BITS)));
    }
    return part.toCode(Option.INNER, CodeOptions.NONE, List.of());
  }

  private void requireAgreement(Option option, int value) {
    int given = options.number(option).orElse(value);
    if (given != value) {
      throw new InvalidInputException(
          "%s is %s, but %s and %s make a code with %s = %s. Leave %1$s out."
              .formatted(
                  option,
                  given,
                  Option.OUTER,
                  Option.INNER,
                  option.name().toLowerCase(Locale.ROOT),
                  value));
    }
  }

  private static InvalidInputException missing(Option option, Part fitting) {
    return new Refusal("a concatenated code needs " + option + " too", option.set(fitting));
  }

  private InvalidInputException neither() {
    String cause =
        "a concatenated code is named by %s and %s".formatted(Option.OUTER, Option.INNER);
    int n = options.number(Option.N).orElse(0);
    int k = options.number(Option.K).orElse(0);
    Settings usual = Pairings.flags(Pairings.USUAL_OUTER, Pairings.USUAL_INNER);
    if (n < 1 || k < 1) {
      return new Refusal(cause, usual);
    }
    boolean possible = n <= Sizes.LONGEST && options.number(Option.Q).orElse(2) == 2;
    Optional<Settings> best = possible ? Pairings.bestFor(n, k) : Optional.empty();
    if (best.isPresent()) {
      return new Refusal(
          cause, "For n = %s and k = %s, try %s.".formatted(n, k, best.get()), best.get());
    }
    return new Refusal(
        cause,
        "It is binary, with n the product of their lengths and k of their dimensions. In place of"
            + " %s, %s and %s, give a pair like %s."
                .formatted(Option.N, Option.K, Option.Q, usual));
  }
}
