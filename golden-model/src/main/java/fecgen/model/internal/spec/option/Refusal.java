package fecgen.model.internal.spec.option;

import fecgen.model.InvalidInputException;
import java.util.List;

/**
 * A refusal that names options to try. Each mends this one fault; the command line then sees
 * whether the whole request works.
 */
public final class Refusal extends InvalidInputException {
  private static final long serialVersionUID = 1;

  private final String fault;
  private final transient List<String> suggestions;

  /**
   * @param fault a sentence without its full stop
   * @param suggestions each is options with their values, such as {@code "--n 7 --k 4"}
   */
  public Refusal(String fault, List<String> suggestions) {
    this(fault, "Try " + String.join(" or ", suggestions) + ".", suggestions);
  }

  public Refusal(String fault, String suggestion) {
    this(fault, List.of(suggestion));
  }

  /** With {@code advice} in its own words. */
  public Refusal(String fault, String advice, List<String> suggestions) {
    super((fault + ". " + advice).strip());
    this.fault = fault;
    this.suggestions = List.copyOf(suggestions);
  }

  public String fault() {
    return fault;
  }

  public List<String> suggestions() {
    return suggestions;
  }
}
