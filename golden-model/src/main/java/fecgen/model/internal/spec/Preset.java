package fecgen.model.internal.spec;

import fecgen.model.InvalidInputException;
import java.util.List;
import java.util.Optional;

/**
 * A standard's code.
 *
 * @param flags the options that it stands for
 * @param fields if the user picks the field with --q, the options of each choice; else empty
 * @param description the standard, and what it adds around the code
 */
public record Preset(String name, String flags, List<String> fields, String description) {
  /** The options that the user must add: none, or some of --n, --k and --q. */
  public List<String> needs() {
    CodeOptions own = CodeOptions.parse(flags);
    return List.of("--n", "--k", "--q").stream().filter(option -> !own.has(option)).toList();
  }

  /** This preset's options with the user's on top. */
  CodeOptions under(CodeOptions given) {
    for (String option : needs()) {
      if (!given.has(option) && !(option.equals("--n") && given.has("--points"))) {
        throw new InvalidInputException(
            "--preset %s comes in many sizes, so it needs %s. %s"
                .formatted(name, String.join(", ", needs()), description));
      }
    }
    CodeOptions own = CodeOptions.parse(flags).overriddenBy(chosenField(given));
    if (own.has("--code")) {
      requireUnchanged(own, given);
      return given.overriddenBy(own);
    }
    if (given.has("--q") && !given.number("--q").equals(own.number("--q"))) {
      own = own.without("--field-poly", "--generator");
    }
    if (given.isEvaluationForm()) {
      own = own.without("--first-root", "--root-step");
    }
    return given.has("--points")
        ? own.without("--n").overriddenBy(given)
        : shortened(own, given).overriddenBy(given);
  }

  /** Only Reed-Solomon presets can be shortened or moved to another field. */
  private void requireUnchanged(CodeOptions own, CodeOptions given) {
    for (String option : List.of("--code", "--n", "--k", "--q")) {
      boolean differs =
          option.equals("--code")
              ? given.text(option).map(Families::named).stream()
                  .anyMatch(family -> !own.text(option).equals(Optional.of(family.name())))
              : given.has(option) && !given.number(option).equals(own.number(option));
      if (differs) {
        throw new InvalidInputException(
            "--preset %s is one fixed code, %s, so %s cannot change it. Leave %3$s out."
                .formatted(name, flags, option));
      }
    }
  }

  private CodeOptions chosenField(CodeOptions given) {
    if (fields.isEmpty() || given.has("--field-poly")) {
      return CodeOptions.NONE;
    }
    List<CodeOptions> choices = fields.stream().map(CodeOptions::parse).toList();
    for (CodeOptions choice : choices) {
      if (choice.number("--q").equals(given.number("--q"))) {
        return choice;
      }
    }
    List<String> sizes = choices.stream().map(choice -> choice.text("--q").orElseThrow()).toList();
    throw new InvalidInputException(
        "--preset %s has no field of size %s. Choose --q from %s."
            .formatted(name, given.text("--q").orElseThrow(), String.join(", ", sizes)));
  }

  /** One of --n and --k alone keeps the number of check symbols. */
  private CodeOptions shortened(CodeOptions own, CodeOptions given) {
    Optional<Integer> n = given.number("--n");
    Optional<Integer> k = given.number("--k");
    if (n.isPresent() == k.isPresent()) {
      return own;
    }
    int checks = own.number("--n").orElseThrow() - own.number("--k").orElseThrow();
    int q = own.overriddenBy(given).number("--q").orElseThrow();
    long length = n.isPresent() ? n.get() : (long) k.orElseThrow() + checks;
    if (length <= checks || (k.isPresent() && length > q)) {
      throw new InvalidInputException(
          ("--preset %s has %s check symbols, so %s alone asks for a (%s,%s) code, which %s"
                  + " does not have. Give both --n and --k to change the number of check symbols.")
              .formatted(
                  name,
                  checks,
                  n.isPresent() ? "--n" : "--k",
                  length,
                  length - checks,
                  "GF(" + q + ")"));
    }
    return own.with("--n", length).with("--k", length - checks);
  }
}
