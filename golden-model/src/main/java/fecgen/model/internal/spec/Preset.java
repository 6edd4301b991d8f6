package fecgen.model.internal.spec;

import fecgen.model.InvalidInputException;
import fecgen.model.internal.spec.option.Option;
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
  public List<Option> needs() {
    CodeOptions own = CodeOptions.parse(flags);
    return List.of(Option.N, Option.K, Option.Q).stream()
        .filter(option -> !own.has(option))
        .toList();
  }

  /** This preset's options with the user's on top. */
  CodeOptions under(CodeOptions given) {
    String needed = String.join(", ", needs().stream().map(Option::toString).toList());
    for (Option option : needs()) {
      if (!given.has(option) && !(option == Option.N && given.has(Option.POINTS))) {
        throw new InvalidInputException(
            "%s comes in many sizes, so it needs %s. %s"
                .formatted(Option.PRESET.set(name), needed, description));
      }
    }
    CodeOptions own = CodeOptions.parse(flags).overriddenBy(chosenField(given));
    if (own.has(Option.CODE)) {
      requireUnchanged(own, given);
      return given.overriddenBy(own);
    }
    if (given.has(Option.Q) && !given.number(Option.Q).equals(own.number(Option.Q))) {
      own = own.without(Option.FIELD_POLY, Option.GENERATOR);
    }
    if (given.isEvaluationForm()) {
      own = own.without(Option.FIRST_ROOT, Option.ROOT_STEP);
    }
    return given.has(Option.POINTS)
        ? own.without(Option.N).overriddenBy(given)
        : shortened(own, given).overriddenBy(given);
  }

  /** Only Reed-Solomon presets can be shortened or moved to another field. */
  private void requireUnchanged(CodeOptions own, CodeOptions given) {
    for (Option option : List.of(Option.CODE, Option.N, Option.K, Option.Q)) {
      boolean differs =
          option == Option.CODE
              ? given.text(option).map(Families::named).stream()
                  .anyMatch(family -> !own.text(option).equals(Optional.of(family.name())))
              : given.has(option) && !given.number(option).equals(own.number(option));
      if (differs) {
        throw new InvalidInputException(
            "%s is one fixed code, %s, so %s cannot change it. Leave %3$s out."
                .formatted(Option.PRESET.set(name), flags, option));
      }
    }
  }

  private CodeOptions chosenField(CodeOptions given) {
    if (fields.isEmpty() || given.has(Option.FIELD_POLY)) {
      return CodeOptions.NONE;
    }
    List<CodeOptions> choices = fields.stream().map(CodeOptions::parse).toList();
    for (CodeOptions choice : choices) {
      if (choice.number(Option.Q).equals(given.number(Option.Q))) {
        return choice;
      }
    }
    List<String> sizes =
        choices.stream().map(choice -> choice.text(Option.Q).orElseThrow()).toList();
    throw new InvalidInputException(
        "%s has no field of size %s. Choose %s from %s."
            .formatted(
                Option.PRESET.set(name),
                given.text(Option.Q).orElseThrow(),
                Option.Q,
                String.join(", ", sizes)));
  }

  /** One of --n and --k alone keeps the number of check symbols. */
  private CodeOptions shortened(CodeOptions own, CodeOptions given) {
    Optional<Integer> n = given.number(Option.N);
    Optional<Integer> k = given.number(Option.K);
    if (n.isPresent() == k.isPresent()) {
      return own;
    }
    int checks = own.required(Option.N) - own.required(Option.K);
    int q = own.overriddenBy(given).required(Option.Q);
    long length = n.isPresent() ? n.get() : (long) k.orElseThrow() + checks;
    if (length <= checks || (k.isPresent() && length > q)) {
      throw new InvalidInputException(
          ("%s has %s check symbols, so %s alone asks for a (%s,%s) code, which GF(%s)"
                  + " does not have. Give both %s and %s to change the number of check symbols.")
              .formatted(
                  Option.PRESET.set(name),
                  checks,
                  n.isPresent() ? Option.N : Option.K,
                  length,
                  length - checks,
                  q,
                  Option.N,
                  Option.K));
    }
    return own.with(Option.N, length).with(Option.K, length - checks);
  }
}
