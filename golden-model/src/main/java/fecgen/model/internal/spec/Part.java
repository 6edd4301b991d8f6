package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.spec.option.NumberText;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An outer or inner code as the user names it: {@code family:n,k,q}. */
record Part(String family, int n, int k, int q) {
  private static final Pattern SHAPE = Pattern.compile("([^:,]+):([^:,]+),([^:,]+),([^:,]+)");

  static Part parse(Option option, String text, Part example) {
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
    String family = Families.of(code).name();
    return new Part(family, code.length(), code.dimension(), code.field().order());
  }

  CodeOptions options() {
    return CodeOptions.of(family, n, k, q);
  }

  /** The code, with those of {@code given} that are its {@code own}. */
  Code toCode(Option option, CodeOptions given, List<Option> own) {
    CodeOptions options = options();
    for (Option name : own) {
      options = options.with(name, given.text(name).orElse(null));
    }
    try {
      return options.toCode();
    } catch (Refusal refusal) {
      String fault = "%s %s: %s".formatted(option, this, refusal.fault());
      List<Settings> suggestions =
          refusal.suggestions().stream()
              .flatMap(suggestion -> inOwnTerms(suggestion, option, own).stream())
              .toList();
      throw suggestions.isEmpty() ? new Refusal(fault, "") : new Refusal(fault, suggestions);
    } catch (InvalidInputException other) {
      throw new InvalidInputException("%s %s: %s".formatted(option, this, other.getMessage()));
    }
  }

  /**
   * Empty if it needs an option that is not the part's, and would be taken for the whole code's.
   */
  private Optional<Settings> inOwnTerms(Settings suggestion, Option option, List<Option> own) {
    if (suggestion.without(own).equals(Settings.NONE)) {
      return Optional.of(suggestion);
    }
    var changed =
        new Part(
            suggestion.get(Option.CODE).orElse(family).toString(),
            suggestion.number(Option.N).orElse(n),
            suggestion.number(Option.K).orElse(k),
            suggestion.number(Option.Q).orElse(q));
    return changed.equals(this) ? Optional.empty() : Optional.of(option.set(changed));
  }

  @Override
  public String toString() {
    return "%s:%s,%s,%s".formatted(family, n, k, q);
  }
}
