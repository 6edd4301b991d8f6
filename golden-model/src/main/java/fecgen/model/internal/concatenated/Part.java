package fecgen.model.internal.concatenated;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.CodeOptions;
import fecgen.model.internal.Layers;
import fecgen.model.internal.NumberText;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An outer or inner code as the user names it: {@code family:n,k,q}. */
record Part(String family, int n, int k, int q) {
  private static final Pattern SHAPE = Pattern.compile("([^:,]+):([^:,]+),([^:,]+),([^:,]+)");

  static Part parse(String option, String text, Part example) {
    Matcher parts = SHAPE.matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException(
          "%s '%s' is not of the form family:n,k,q. Write it like %s."
              .formatted(option, text, example));
    }
    return new Part(
        parts.group(1).strip().toLowerCase(Locale.ROOT),
        NumberText.parse(option, parts.group(2)),
        NumberText.parse(option, parts.group(3)),
        NumberText.parse(option, parts.group(4)));
  }

  static Part of(Code code) {
    String family = Layers.of(code).family().name();
    return new Part(family, code.length(), code.dimension(), code.field().order());
  }

  /** The code, with {@code more} options. A refusal is put in terms of {@code option}. */
  Code toCode(String option, CodeOptions more) {
    try {
      return more.with("--code", family).with("--n", n).with("--k", k).with("--q", q).toCode();
    } catch (InvalidInputException refusal) {
      // Its --n, --k and --q would be taken for those of the whole code.
      String advice =
          String.valueOf(refusal.getMessage())
              .replaceAll("(--[nkq] \\d+) (?=--[nkq] )", "$1, ")
              .replaceAll("--([nkq]) (?=\\d)", "$1 = ")
              .replaceAll("--([nkq])\\b", "$1");
      throw new InvalidInputException("%s %s: %s".formatted(option, this, advice));
    }
  }

  @Override
  public String toString() {
    return "%s:%s,%s,%s".formatted(family, n, k, q);
  }
}
