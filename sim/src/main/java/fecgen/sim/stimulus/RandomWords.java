package fecgen.sim.stimulus;

import fecgen.model.Code;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.list.ListPlan;
import fecgen.model.internal.stimulus.CrowdedWords;
import fecgen.model.internal.stimulus.RareWord;
import fecgen.model.internal.stimulus.RareWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Messages, and codewords with every kind of damage. The kinds take turns, so none is missed. */
final class RandomWords {
  /** One word in this many sweeps through the error counts, and another is a rare one, if any. */
  private static final int TURN = 3;

  /** How many neighbouring codewords to look at for a near one. */
  private static final int NEIGHBOURS = 4;

  private final Code code;
  private final boolean erasures;
  private final SplittableRandom random;
  private final ErrorInjector injector;
  private final int n;
  private final int q;
  private final int limit;
  private final int depth;
  private final List<Consumer<Draft>> kinds = new ArrayList<>();
  private final List<RareWord> rareWords = new ArrayList<>();
  private boolean hasRareWords;

  /** With a {@code list} plan, the limit that words straddle is its radius. */
  RandomWords(Code code, @Nullable ListPlan list, boolean erasures, SplittableRandom random) {
    this.code = code;
    this.erasures = erasures;
    this.random = random;
    n = code.length();
    q = code.field().order();
    injector = new ErrorInjector(n, q, random);
    limit = limit(code, list);
    depth = Layers.of(code).interleave();
    // A family's rare words are corners of its usual decoder.
    hasRareWords = list == null;
    if (list != null) {
      kinds.add(word -> crowd(word, list, 2, 0));
      kinds.add(word -> crowd(word, list, list.listSize(), 0));
      kinds.add(word -> crowd(word, list, list.listSize(), erasures ? 1 + random.nextInt(2) : 0));
    }
    // A slow core gets few words, so those that matter most come first.
    kinds.add(word -> scatter(word, limit));
    kinds.add(word -> scatter(word, limit + 1));
    kinds.add(this::nearAnotherCodeword);
    kinds.add(this::burst);
    kinds.add(this::firstAndLast);
    kinds.add(this::onePart);
    kinds.add(this::singleBits);
    kinds.add(this::manyErrors);
    kinds.add(this::noise);
    if (depth > 1) {
      kinds.add(word -> everyCodeword(word, Feature.LARGEST_COUNT));
      kinds.add(word -> everyCodeword(word, Feature.ONE_CODEWORD_PAST_LIMIT));
    }
    if (erasures) {
      kinds.addAll(new Erasures(code, list, injector, random).kinds());
    }
  }

  /** The most errors that the decoder promises to put right. */
  static int limit(Code code, @Nullable ListPlan list) {
    return list == null ? (code.distance() - 1) / 2 : list.radius();
  }

  Draft message() {
    int[] symbols = new int[code.dimension()];
    int extreme = random.nextInt(24);
    switch (extreme) {
      case 0 -> {}
      case 1 -> Arrays.fill(symbols, q - 1);
      case 2 -> symbols[random.nextInt(symbols.length)] = injector.other(0);
      default -> Arrays.setAll(symbols, i -> random.nextInt(q));
    }
    return new Draft(symbols, extreme <= 2 ? Feature.EXTREME_MESSAGE : Feature.RANDOM_MESSAGE);
  }

  /** The word with this index in the campaign, counted from 0. */
  Draft received(long index) {
    long turns = index / TURN;
    boolean rare = drawRareWords();
    if (rare && index % TURN == TURN - 1) {
      return Draft.of(rareWords.remove(rareWords.size() - 1));
    }
    Draft message = message();
    Draft word = new Draft(code.encode(message.symbols), message.features.iterator().next());
    if (index % TURN == 0) {
      scatter(word, (int) (turns % (limit + 3)));
    } else {
      kinds.get((int) ((rare ? turns : index - turns - 1) % kinds.size())).accept(word);
    }
    return word;
  }

  /** Returns whether the code's family has any. */
  private boolean drawRareWords() {
    if (hasRareWords && rareWords.isEmpty()) {
      Random own = new Random(random.nextLong());
      rareWords.addAll(RareWords.of(code, own, erasures));
      Collections.shuffle(rareWords, own);
      hasRareWords = !rareWords.isEmpty();
    }
    return hasRareWords;
  }

  private void scatter(Draft word, int errors) {
    if (errors == 0) {
      word.features.add(Feature.CLEAN);
    } else if (errors <= limit) {
      word.features.add(errors < limit ? Feature.ERRORS_BELOW_LIMIT : Feature.ERRORS_AT_LIMIT);
    } else {
      word.features.add(Feature.ERRORS_PAST_LIMIT);
    }
    injector.corrupt(word, injector.choose(errors));
  }

  /** A code made of several codewords corrects more than its distance promises. */
  private void manyErrors(Draft word) {
    word.features.add(Feature.MANY_ERRORS);
    injector.corrupt(word, injector.choose(1 + random.nextInt(Math.max(1, n - code.dimension()))));
  }

  private void burst(Draft word) {
    word.features.add(Feature.BURST);
    int length =
        random.nextBoolean() ? injector.near(depth * limit) : 1 + random.nextInt(limit + 1);
    injector.corrupt(word, injector.run(length));
  }

  private void firstAndLast(Draft word) {
    word.features.add(Feature.FIRST_AND_LAST);
    int k = code.dimension();
    int[][] edges = {{0}, {n - 1}, {0, n - 1}, {k - 1}, {k}, {0, k - 1, k, n - 1}};
    int[] chosen = edges[random.nextInt(edges.length)];
    injector.corrupt(word, Arrays.stream(chosen).filter(i -> i < n).distinct().toArray());
  }

  /** Errors only among the first k positions, or only among the rest. */
  private void onePart(Draft word) {
    word.features.add(Feature.ONE_PART);
    injector.corrupt(word, injector.choose(injector.part(code.dimension()), injector.near(limit)));
  }

  private void singleBits(Draft word) {
    word.features.add(Feature.SINGLE_BIT_ERRORS);
    for (int i : injector.choose(1 + random.nextInt(Math.max(1, limit)))) {
      word.symbols[i] = injector.oneBitFrom(word.symbols[i]);
    }
  }

  /** Each codeword of an interleaved word is at its limit, or one is just past it. */
  private void everyCodeword(Draft word, Feature kind) {
    word.features.add(kind);
    int past = kind == Feature.LARGEST_COUNT ? -1 : random.nextInt(depth);
    for (int codeword = 0; codeword < depth; codeword++) {
      int[] own = IntStream.iterate(codeword, i -> i < n, i -> i + depth).toArray();
      injector.corrupt(word, injector.choose(own, codeword == past ? limit + 1 : limit));
    }
  }

  /** Moves towards a neighbouring codeword until just within its reach, or just short of that. */
  private void nearAnotherCodeword(Draft word) {
    word.features.add(Feature.NEAR_ANOTHER_CODEWORD);
    int[] step = lightCodeword();
    int[] differing = IntStream.range(0, n).filter(i -> step[i] != 0).toArray();
    int moved = Math.max(0, differing.length - limit - random.nextInt(2));
    for (int i : injector.choose(differing, moved)) {
      word.symbols[i] = code.field().add(word.symbols[i], step[i]);
    }
  }

  /** The lightest of a few codewords whose message has one symbol set. */
  private int[] lightCodeword() {
    int[] lightest = new int[n];
    long least = Long.MAX_VALUE;
    for (int tries = 0; tries < NEIGHBOURS && least > code.distance(); tries++) {
      int[] message = new int[code.dimension()];
      message[random.nextInt(message.length)] = injector.other(0);
      int[] codeword = code.encode(message);
      long weight = Arrays.stream(codeword).filter(symbol -> symbol != 0).count();
      if (weight < least) {
        least = weight;
        lightest = codeword;
      }
    }
    return lightest;
  }

  private void noise(Draft word) {
    word.features.add(Feature.NOISE);
    Arrays.setAll(word.symbols, i -> random.nextInt(q));
  }

  /** Several codewords lie near, at equal distances unless a symbol is then changed or erased. */
  private void crowd(Draft word, ListPlan plan, int neighbours, int erased) {
    word.features.add(Feature.SEVERAL_NEIGHBOURS);
    int radius = Math.max(0, plan.radius(erased) - random.nextInt(4) / 3);
    int[] crowded =
        new CrowdedWords(code, new Random(random.nextLong())).between(neighbours, radius);
    System.arraycopy(crowded, 0, word.symbols, 0, n);
    injector.corrupt(word, injector.choose(random.nextInt(4) / 3));
    for (int i : injector.choose(erased)) {
      word.erased[i] = true;
    }
  }
}
