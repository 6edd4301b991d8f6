package fecgen.sim.stimulus;

import fecgen.model.Received;
import fecgen.model.internal.stimulus.RareWord;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A word of stimulus while it is being made. */
final class Draft {
  final int[] symbols;
  final boolean[] erased;
  final Set<Feature> features = EnumSet.noneOf(Feature.class);

  /** What the code's family calls it, if it is a {@link Feature#RARE_WORD}. */
  @Nullable String rareKind;

  Draft(int[] symbols, Feature feature) {
    this.symbols = symbols;
    erased = new boolean[symbols.length];
    features.add(feature);
  }

  static Draft of(Received word, Feature feature) {
    Draft draft = new Draft(word.symbols(), feature);
    for (int i = 0; i < word.length(); i++) {
      draft.erased[i] = word.isErased(i);
    }
    return draft;
  }

  static Draft of(RareWord rare) {
    Draft draft = of(rare.word(), Feature.RARE_WORD);
    draft.rareKind = rare.kind();
    return draft;
  }

  /** Whether its symbols were chosen with care, so that framing must leave them alone. */
  boolean isExact() {
    return features.contains(Feature.USER_WORD) || features.contains(Feature.RARE_WORD);
  }
}
