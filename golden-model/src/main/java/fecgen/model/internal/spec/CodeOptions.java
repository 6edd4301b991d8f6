package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.field.Field;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.NumberText;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.PolynomialText;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.internal.spec.option.Spelling;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The options that name a code, as the text that the user gave. All are optional, and {@link
 * #toCode} does all the checking.
 *
 * <pre>CodeOptions.NONE.with(Option.PRESET, preset).with(Option.N, n).toCode()</pre>
 */
public record CodeOptions(Settings settings) {
  static final String USUAL_FAMILY = "rs";

  private static final List<Option> SHARED =
      List.of(Option.N, Option.K, Option.Q, Option.PRESET, Option.CODE);

  public static final CodeOptions NONE = new CodeOptions(Settings.NONE);

  public static CodeOptions of(String family, int n, int k, int q) {
    return NONE.with(Option.CODE, family).with(Option.N, n).with(Option.K, k).with(Option.Q, q);
  }

  /** Reads command-line words: {@code --n 255} or {@code --n=255}. */
  public static CodeOptions parse(List<String> words) {
    CodeOptions options = NONE;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String[] parts = rest.next().split("=", 2);
      Option option = named(parts[0]);
      if (options.has(option)) {
        throw new InvalidInputException(option + " is given twice. Give it once.");
      }
      if (parts.length == 1 && !rest.hasNext()) {
        throw new InvalidInputException(option + " needs a value after it.");
      }
      options = options.with(option, parts.length == 2 ? parts[1] : rest.next());
    }
    return options;
  }

  /** Reads words with spaces between them, such as {@code "--n 7 --k 3 --q 8"}. */
  public static CodeOptions parse(String line) {
    return line.isBlank() ? NONE : parse(List.of(line.strip().split("\\s+")));
  }

  private static Option named(String word) {
    List<String> names = Option.OF_A_CODE.stream().map(Option::toString).toList();
    if (!names.contains(word)) {
      throw new InvalidInputException(
          "'%s' is not an option of a code. %s".formatted(word, Spelling.suggest(word, names)));
    }
    return Option.OF_A_CODE.get(names.indexOf(word));
  }

  /** These options with one more. A null value changes nothing. */
  public CodeOptions with(Option option, @Nullable Object value) {
    return value == null ? this : with(option.set(value));
  }

  public CodeOptions with(Settings changes) {
    return new CodeOptions(settings.and(changes));
  }

  CodeOptions overriddenBy(CodeOptions others) {
    return with(others.settings);
  }

  CodeOptions without(Option... options) {
    return new CodeOptions(settings.without(List.of(options)));
  }

  /** The code, or an {@link InvalidInputException} that names the cause and the way out. */
  public Code toCode() {
    CodeOptions full =
        text(Option.PRESET).map(name -> Presets.named(name).under(this)).orElse(this);
    boolean concatenates = full.has(Option.OUTER) || full.has(Option.INNER);
    Family<?> family =
        Families.named(full.text(Option.CODE).orElse(concatenates ? "concatenated" : USUAL_FAMILY));
    full.refuseAllBut(family);
    return new Layers(
            family.read(full),
            full.number(Option.INTERLEAVE).orElse(1),
            full.chooses(Option.BASIS, "dual", "conventional"))
        .toCode();
  }

  private void refuseAllBut(Family<?> family) {
    for (Option option : Option.OF_A_CODE) {
      boolean changesNothing = option == Option.INTERLEAVE && number(option).equals(Optional.of(1));
      if (has(option) && !changesNothing && !SHARED.contains(option) && !family.takes(option)) {
        throw new InvalidInputException(
            "%s does not apply to %s. Leave it out."
                .formatted(option, Option.CODE.set(family.name())));
      }
    }
  }

  /** Refuses unless all the options are given; {@code example} shows some that would do. */
  void require(List<Option> needed, Object example) {
    List<String> missing =
        needed.stream().filter(option -> !has(option)).map(Option::toString).toList();
    if (!missing.isEmpty()) {
      int last = missing.size() - 1;
      String others = last == 0 ? "" : String.join(", ", missing.subList(0, last)) + " and ";
      throw new InvalidInputException(
          "the code needs %s%s. Name one like %s.".formatted(others, missing.get(last), example));
    }
  }

  /** The value of an option that {@link #require} has passed. */
  int required(Option option) {
    return number(option).orElseThrow();
  }

  /** The field that --q and --field-poly name. */
  Field field() {
    return field(required(Option.Q));
  }

  /** The field of this order that --field-poly names. */
  Field field(int order) {
    Field plain = Field.ofOrder(order);
    return text(Option.FIELD_POLY)
        .map(text -> Field.of(order, PolynomialText.parse(text, plain.characteristic())))
        .orElse(plain);
  }

  boolean has(Option option) {
    return settings.get(option).isPresent();
  }

  Optional<String> text(Option option) {
    return settings.get(option).map(Object::toString);
  }

  Optional<Integer> number(Option option) {
    return text(option).map(text -> NumberText.parse(option, text));
  }

  /** Whether an option with two choices has the one that is not its default. */
  boolean chooses(Option option, String choice, String usual) {
    String given = text(option).orElse(usual).strip().toLowerCase(Locale.ROOT);
    if (!given.equals(choice) && !given.equals(usual)) {
      throw new InvalidInputException(
          "%s '%s' is not known. %s"
              .formatted(option, given, Spelling.suggest(given, List.of(usual, choice))));
    }
    return given.equals(choice);
  }

  boolean isEvaluationForm() {
    return chooses(Option.FORM, "evaluation", "systematic") || has(Option.POINTS);
  }
}
