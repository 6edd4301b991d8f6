package fecgen.sim.stimulus;

import fecgen.model.Code;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.list.ListPlan;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The kinds of damage that erase symbols. */
final class Erasures {
  private final Code code;
  private final @Nullable ListPlan list;
  private final ErrorInjector injector;
  private final SplittableRandom random;

  /** How many can be put right when they fall evenly on a word's codewords. */
  private final int most;

  Erasures(Code code, @Nullable ListPlan list, ErrorInjector injector, SplittableRandom random) {
    this.code = code;
    this.list = list;
    this.injector = injector;
    this.random = random;
    most = (code.distance() - 1) * Layers.of(code).interleave();
  }

  List<Consumer<Draft>> kinds() {
    return List.of(
        word -> mix(word, Feature.ERRORS_AND_ERASURES),
        word -> mix(word, Feature.ERASURES_ONLY),
        word -> mix(word, Feature.ERASED_BUT_RIGHT),
        word -> mix(word, Feature.TOO_MANY_ERASURES),
        word -> mix(word, Feature.ERRORS_AND_ERASURES),
        this::burst,
        this::onePart);
  }

  private void mix(Draft word, Feature kind) {
    word.features.add(kind);
    int budget = random.nextInt(4) == 0 ? most : code.distance() - 1;
    int some = 1 + random.nextInt(Math.max(1, budget));
    int erasures =
        switch (kind) {
          case TOO_MANY_ERASURES -> tooMany(budget);
          case ERASURES_ONLY -> random.nextBoolean() ? budget : some;
          default -> some;
        };
    int errors = kind == Feature.ERASURES_ONLY ? 0 : injector.near(reach(budget, erasures));
    int[] chosen = injector.choose(erasures + errors);
    for (int i = 0; i < chosen.length; i++) {
      word.erased[chosen[i]] = i < erasures;
      if (i >= erasures || kind != Feature.ERASED_BUT_RIGHT) {
        word.symbols[chosen[i]] = injector.other(word.symbols[chosen[i]]);
      }
    }
  }

  /** Just too many, every symbol, or a number between, where a short counter would wrap. */
  private int tooMany(int budget) {
    return switch (random.nextInt(4)) {
      case 0 -> code.length();
      case 1 -> random.nextInt(budget, code.length()) + 1;
      default -> budget + 1 + random.nextInt(2);
    };
  }

  private int reach(int budget, int erasures) {
    return Math.max(0, list == null ? (budget - erasures) / 2 : list.radius(erasures));
  }

  private void burst(Draft word) {
    word.features.addAll(List.of(Feature.BURST, Feature.ERASURES_ONLY));
    erase(word, injector.run(injector.near(most)));
  }

  /** About as many as can be put right, all among the first k positions or all among the rest. */
  private void onePart(Draft word) {
    word.features.add(Feature.ERASURES_IN_ONE_PART);
    erase(word, injector.choose(injector.part(code.dimension()), Math.max(1, injector.near(most))));
  }

  private void erase(Draft word, int[] places) {
    for (int i : places) {
      word.erased[i] = true;
      word.symbols[i] = random.nextInt(code.field().order());
    }
  }
}
