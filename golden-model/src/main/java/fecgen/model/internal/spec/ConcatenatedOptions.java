package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.family.concatenated.Concatenated;
import fecgen.model.internal.family.concatenated.InnerCode;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Sizes;
import fecgen.model.internal.spec.option.Spelling;
import fecgen.model.rs.ReedSolomon;
import java.util.List;
import java.util.Optional;

/** Builds a concatenated code from options. */
record ConcatenatedOptions(CodeOptions options) {
  static final List<String> OF_THE_OUTER_CODE =
      List.of("--field-poly", "--generator", "--first-root", "--root-step");

  Concatenated toCode() {
    Optional<ReedSolomon> outer = options.text("--outer").map(this::outer);
    Optional<Code> inner = options.text("--inner").map(ConcatenatedOptions::inner);
    if (outer.isEmpty()) {
      throw inner.isEmpty()
          ? neither()
          : missing("--outer", Pairings.outerFor(inner.get().dimension()));
    }
    int m = outer.get().field().degree();
    if (inner.isEmpty()) {
      throw missing("--inner", Pairings.innerFor(m));
    }
    if (inner.get().dimension() != m) {
      throw new Refusal(
          "the inner code has k = %s, but it must carry one symbol of %s, so it needs k = %s"
              .formatted(inner.get().dimension(), outer.get().field(), m),
          List.of(
              "--inner " + Pairings.innerFor(m),
              "--outer " + Pairings.outerFor(inner.get().dimension())));
    }
    long length = (long) outer.get().length() * inner.get().length();
    if (length > Sizes.LONGEST) {
      throw new InvalidInputException(
          "%s blocks of %s bits make n = %s, but the limit is %s. Choose a shorter --outer or --inner."
              .formatted(outer.get().length(), inner.get().length(), length, Sizes.LONGEST));
    }
    Concatenated code = new Concatenated(outer.get(), new InnerCode(inner.get()));
    requireAgreement("--n", code.length());
    requireAgreement("--k", code.dimension());
    requireAgreement("--q", 2);
    return code;
  }

  private ReedSolomon outer(String text) {
    Part part = Part.parse("--outer", text, Pairings.USUAL_OUTER);
    if (!part.family().equals("rs") || Integer.bitCount(part.q()) != 1) {
      throw new InvalidInputException(
          "--outer %s is not a Reed-Solomon code whose q is a power of 2. Name one like %s."
              .formatted(part, Pairings.USUAL_OUTER));
    }
    return (ReedSolomon) part.toCode("--outer", options, OF_THE_OUTER_CODE);
  }

  private static Code inner(String text) {
    Part part = Part.parse("--inner", text, Pairings.USUAL_INNER);
    if (!Pairings.INNER_FAMILIES.contains(part.family())) {
      throw new InvalidInputException(
          "'%s' is not a family for --inner. %s"
              .formatted(part.family(), Spelling.suggest(part.family(), Pairings.INNER_FAMILIES)));
    }
    if (part.q() != 2) {
      throw new InvalidInputException(
          "--inner %s is not binary. Name a code with q = 2, like %s."
              .formatted(part, Pairings.USUAL_INNER));
    }
    if (part.k() > Pairings.MOST_SYMBOL_BITS) {
      throw new Refusal(
          "--inner %s has k = %s, but the limit is %s bits an outer symbol"
              .formatted(part, part.k(), Pairings.MOST_SYMBOL_BITS),
          "--inner " + Pairings.innerFor(Pairings.MOST_SYMBOL_BITS));
    }
    return part.toCode("--inner", CodeOptions.NONE, List.of());
  }

  private void requireAgreement(String option, int value) {
    int given = options.number(option).orElse(value);
    if (given != value) {
      throw new InvalidInputException(
          "%s is %s, but --outer and --inner make a code with %s = %s. Leave %1$s out."
              .formatted(option, given, option.substring(2), value));
    }
  }

  private static InvalidInputException missing(String option, Part fitting) {
    return new Refusal("a concatenated code needs " + option + " too", option + " " + fitting);
  }

  private InvalidInputException neither() {
    String cause = "a concatenated code is named by --outer and --inner";
    int n = options.number("--n").orElse(0);
    int k = options.number("--k").orElse(0);
    String usual = Pairings.flags(Pairings.USUAL_OUTER, Pairings.USUAL_INNER);
    if (n < 1 || k < 1) {
      return new Refusal(cause, usual);
    }
    boolean possible = n <= Sizes.LONGEST && options.number("--q").orElse(2) == 2;
    return (possible ? Pairings.bestFor(n, k) : Optional.<String>empty())
        .map(
            flags ->
                new Refusal(
                    cause, "For n = %s and k = %s, try %s.".formatted(n, k, flags), List.of(flags)))
        .orElseGet(
            () ->
                new Refusal(
                    cause,
                    "It is binary, with n the product of their lengths and k of their dimensions."
                        + " In place of --n, --k and --q, give a pair like "
                        + usual
                        + ".",
                    List.of()));
  }
}
