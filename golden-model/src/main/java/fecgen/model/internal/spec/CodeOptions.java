package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.field.Field;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.NumberText;
import fecgen.model.internal.spec.option.PolynomialText;
import fecgen.model.internal.spec.option.Spelling;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The options that name a code, as the text that the user gave. All are optional, and {@link
 * #toCode} does all the checking.
 *
 * <pre>CodeOptions.NONE.with("--preset", preset).with("--n", n).toCode()</pre>
 */
public record CodeOptions(Map<String, String> values) {
  public static final List<String> NAMES =
      List.of(
          "--n",
          "--k",
          "--q",
          "--preset",
          "--code",
          "--field-poly",
          "--generator",
          "--form",
          "--first-root",
          "--root-step",
          "--points",
          "--basis",
          "--interleave",
          "--outer",
          "--inner");

  static final String USUAL_FAMILY = "rs";

  private static final List<String> SHARED = List.of("--n", "--k", "--q", "--preset", "--code");

  public static final CodeOptions NONE = new CodeOptions(Map.of());

  public CodeOptions {
    values = Map.copyOf(values);
    values.keySet().forEach(CodeOptions::requireKnown);
  }

  /** Reads command-line words: {@code --n 255} or {@code --n=255}. */
  public static CodeOptions parse(List<String> words) {
    CodeOptions options = NONE;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String[] parts = rest.next().split("=", 2);
      requireKnown(parts[0]);
      if (options.has(parts[0])) {
        throw new InvalidInputException(parts[0] + " is given twice. Give it once.");
      }
      if (parts.length == 1 && !rest.hasNext()) {
        throw new InvalidInputException(parts[0] + " needs a value after it.");
      }
      options = options.with(parts[0], parts.length == 2 ? parts[1] : rest.next());
    }
    return options;
  }

  /** Reads words with spaces between them, such as {@code "--n 7 --k 3 --q 8"}. */
  public static CodeOptions parse(String line) {
    return line.isBlank() ? NONE : parse(List.of(line.strip().split("\\s+")));
  }

  private static void requireKnown(String option) {
    if (!NAMES.contains(option)) {
      throw new InvalidInputException(
          "'%s' is not an option of a code. %s".formatted(option, Spelling.suggest(option, NAMES)));
    }
  }

  /** These options with one more, named with its dashes. A null value changes nothing. */
  public CodeOptions with(String option, @Nullable Object value) {
    if (value == null) {
      return this;
    }
    Map<String, String> more = new HashMap<>(values);
    more.put(option, value.toString());
    return new CodeOptions(more);
  }

  /** The code, or an {@link InvalidInputException} that names the cause and the way out. */
  public Code toCode() {
    CodeOptions full = text("--preset").map(name -> Presets.named(name).under(this)).orElse(this);
    boolean concatenates = full.has("--outer") || full.has("--inner");
    Family<?> family =
        Families.named(full.text("--code").orElse(concatenates ? "concatenated" : USUAL_FAMILY));
    full.refuseAllBut(family);
    return new Layers(
            family.read(full),
            full.number("--interleave").orElse(1),
            full.chooses("--basis", "dual", "conventional"))
        .toCode();
  }

  private void refuseAllBut(Family<?> family) {
    for (String option : NAMES) {
      boolean changesNothing =
          option.equals("--interleave") && number(option).equals(Optional.of(1));
      if (has(option)
          && !changesNothing
          && !SHARED.contains(option)
          && !family.options().contains(option)) {
        throw new InvalidInputException(
            "%s does not apply to --code %s. Leave it out.".formatted(option, family.name()));
      }
    }
  }

  /** Refuses unless all the options are given; {@code example} shows some that would do. */
  public void require(List<String> needed, String example) {
    List<String> missing = needed.stream().filter(option -> !has(option)).toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "the code needs %s. Name one like %s."
              .formatted(String.join(", ", missing).replaceFirst(", (\\S+)$", " and $1"), example));
    }
  }

  /** The value of an option that {@link #require} has passed. */
  public int required(String option) {
    return number(option).orElseThrow();
  }

  /** The field that --q and --field-poly name. */
  public Field field() {
    return field(required("--q"));
  }

  /** The field of this order that --field-poly names. */
  public Field field(int order) {
    Field plain = Field.ofOrder(order);
    return text("--field-poly")
        .map(text -> Field.of(order, PolynomialText.parse(text, plain.characteristic())))
        .orElse(plain);
  }

  CodeOptions without(String... options) {
    Map<String, String> fewer = new HashMap<>(values);
    fewer.keySet().removeAll(List.of(options));
    return new CodeOptions(fewer);
  }

  CodeOptions overriddenBy(CodeOptions others) {
    Map<String, String> both = new HashMap<>(values);
    both.putAll(others.values);
    return new CodeOptions(both);
  }

  public boolean has(String option) {
    return values.containsKey(option);
  }

  public Optional<String> text(String option) {
    return Optional.ofNullable(values.get(option));
  }

  public Optional<Integer> number(String option) {
    return text(option).map(text -> NumberText.parse(option, text));
  }

  /** Whether an option with two choices has the one that is not its default. */
  public boolean chooses(String option, String choice, String usual) {
    String given = text(option).orElse(usual).strip().toLowerCase(Locale.ROOT);
    if (!given.equals(choice) && !given.equals(usual)) {
      throw new InvalidInputException(
          "%s '%s' is not known. %s"
              .formatted(option, given, Spelling.suggest(given, List.of(usual, choice))));
    }
    return given.equals(choice);
  }

  public boolean isEvaluationForm() {
    return chooses("--form", "evaluation", "systematic") || has("--points");
  }
}
