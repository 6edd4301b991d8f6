package fecgen.sim.scoreboard;

import fecgen.sim.stimulus.Feature;
import fecgen.sim.stimulus.Sequence;
import fecgen.sim.verilator.Rule;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first thing that a top got wrong.
 *
 * @param word its number in the campaign, from 1; 0 for one sent only to be interrupted by a reset
 * @param rareKind what the code's family calls the word, if it supplied it
 * @param input the symbols that went in, with ? for an erasure
 * @param outcome what the model makes of the word, such as "corrects 2 errors"
 * @param firstCycle counted from the batch's power-up, like {@code lastCycle}: the fault lies
 *     between the two
 */
public record Mismatch(
    Rule rule,
    @Nullable Difference difference,
    long batch,
    long word,
    Set<Feature> stimulus,
    @Nullable String rareKind,
    String input,
    String outcome,
    int firstCycle,
    int lastCycle) {

  /** The {@code beat} and a symbol's {@code position} in the word count from 0. */
  public record Difference(
      @Nullable Integer beat, @Nullable Integer position, String expected, String actual) {}

  /** The names of the word's classes of stimulus. */
  public List<String> classes() {
    return Stream.concat(Stream.ofNullable(rareKind), stimulus.stream().map(Feature::toString))
        .toList();
  }

  /** One line, such as "word 7, position 3: a symbol is wrong: expected 5, got 4". */
  public String summary() {
    String where =
        word == Sequence.EXTRA ? "a word before a reset in batch " + batch : "word " + word;
    if (difference == null) {
      return where + ": " + rule.breach();
    }
    if (difference.position() != null) {
      where += ", position " + difference.position();
    } else if (difference.beat() != null) {
      where += ", beat " + difference.beat();
    }
    return "%s: %s: expected %s, got %s"
        .formatted(where, rule.breach(), difference.expected(), difference.actual());
  }
}
