package fecgen.model.internal.spec.option;

import static java.util.stream.Collectors.joining;

import fecgen.model.InvalidInputException;
import java.util.List;

/**
 * A refusal that names options to try. Each mends this one fault; the command line then sees
 * whether the whole request works.
 */
public final class Refusal extends InvalidInputException {
  private static final long serialVersionUID = 1;

  private final String fault;
  private final transient List<Settings> suggestions;

  /** The {@code fault} is a sentence without its full stop. */
  public Refusal(String fault, List<Settings> suggestions) {
    this(fault, toTry(suggestions), suggestions.toArray(Settings[]::new));
  }

  public Refusal(String fault, Settings... suggestions) {
    this(fault, List.of(suggestions));
  }

  /** With {@code advice} in its own words. */
  public Refusal(String fault, String advice, Settings... suggestions) {
    super((fault + ". " + advice).strip());
    this.fault = fault;
    this.suggestions = List.of(suggestions);
  }

  public static String toTry(List<Settings> suggestions) {
    return suggestions.stream().map(Settings::toString).collect(joining(" or ", "Try ", "."));
  }

  public String fault() {
    return fault;
  }

  public List<Settings> suggestions() {
    return suggestions;
  }
}
