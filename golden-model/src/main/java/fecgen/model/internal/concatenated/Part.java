package fecgen.model.internal.concatenated;

import static java.util.stream.Collectors.joining;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.CodeOptions;
import fecgen.model.internal.Layers;
import fecgen.model.internal.NumberText;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An outer or inner code as the user names it: {@code family:n,k,q}. */
record Part(String family, int n, int k, int q) {
  private static final Pattern SHAPE = Pattern.compile("([^:,]+):([^:,]+),([^:,]+),([^:,]+)");
  private static final Pattern OPTION = Pattern.compile("--[a-z-]+");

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

  /** The code, with those of {@code given} that are its {@code own}. */
  Code toCode(String option, CodeOptions given, List<String> own) {
    CodeOptions options =
        CodeOptions.NONE.with("--code", family).with("--n", n).with("--k", k).with("--q", q);
    for (String name : own) {
      options = options.with(name, given.text(name).orElse(null));
    }
    try {
      return options.toCode();
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException(
          "%s %s: %s".formatted(option, this, reworded(String.valueOf(refusal.getMessage()), own)));
    }
  }

  /** A refusal in the part's terms: any option not its own would be taken for the whole code's. */
  private static String reworded(String refusal, List<String> own) {
    List<String> sentences =
        List.of(
            refusal
                .replaceAll("(--[nkq] \\d+) (?=--[nkq] )", "$1, ")
                .replaceAll("--([nkq]) (?=\\d)", "$1 = ")
                .replaceAll("--([nkq])\\b", "$1")
                .split("(?<=\\.) (?=[A-Z])", -1));
    Stream<String> advice =
        sentences.stream()
            .skip(1)
            .filter(
                text ->
                    OPTION.matcher(text).results().allMatch(name -> own.contains(name.group())));
    return Stream.concat(Stream.of(sentences.get(0)), advice).collect(joining(" "));
  }

  @Override
  public String toString() {
    return "%s:%s,%s,%s".formatted(family, n, k, q);
  }
}
