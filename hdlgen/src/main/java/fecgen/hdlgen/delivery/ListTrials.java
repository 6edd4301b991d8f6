package fecgen.hdlgen.delivery;

import static java.util.stream.Collectors.joining;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Expected;
import fecgen.hdlgen.port.Side;
import fecgen.model.Code;
import fecgen.model.Received;
import fecgen.model.internal.list.ListPlan;
import fecgen.model.internal.stimulus.CrowdedWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Chooses the words of a list decoder's bench. Each is slow to simulate, so there are few. */
final class ListTrials {
  /** Past the first few words, a run stays within this many cycles. */
  private static final int CYCLE_BUDGET = 1 << 16;

  private static final int MOST_WORDS = 16;

  private final Core core;
  private final Code code;
  private final ListPlan plan;
  private final Side side;

  /** Java specifies this generator's algorithm, so every machine draws the same words. */
  private final Random random = new Random(1);

  ListTrials(Core core, ListPlan plan) {
    this.core = core;
    this.plan = plan;
    code = core.code();
    side = core.decoder();
  }

  List<Trial> trials() {
    int n = code.length();
    boolean erasures = core.options().erasures();
    List<Trial> trials = new ArrayList<>();
    trials.add(crowded(plan.listSize()));
    trials.add(trial("early tlast", damaged(0, 0), n / 2, true));
    trials.add(withErrors(plan.radius() + 1, 0));
    if (erasures) {
      trials.add(withErrors(0, code.distance()));
    }
    trials.add(withErrors(plan.radius(erasures ? 1 : 0), erasures ? 1 : 0));
    int words = Math.min(MOST_WORDS, CYCLE_BUDGET / side.cyclesPerWord());
    if (trials.size() < words) {
      trials.add(trial("no errors, no tlast", damaged(0, 0), n, false));
    }
    while (trials.size() < words) {
      int erased = erasures ? random.nextInt(code.distance()) : 0;
      trials.add(
          trials.size() % 2 == 0
              ? crowded(1 + random.nextInt(plan.listSize()))
              : withErrors(random.nextInt(plan.radius(erased) + 2), erased));
    }
    return trials;
  }

  private Trial crowded(int neighbours) {
    int[] word = new CrowdedWords(code, random).between(neighbours, plan.radius());
    return trial("built to have neighbours", Received.of(word), code.length(), true);
  }

  private Trial withErrors(int errors, int erasures) {
    String damage = "errors: " + errors + (erasures == 0 ? "" : ", erasures: " + erasures);
    return trial(damage, damaged(errors, erasures), code.length(), true);
  }

  private Trial trial(String description, Received word, int beats, boolean tlast) {
    List<Expected> packets = Expected.packets(core, word, beats < code.length());
    String distances = packets.stream().map(entry -> "" + entry.errors()).collect(joining(", "));
    return new Trial(
        description + (packets.get(0).failed() ? "; fails" : "; the list lies at " + distances),
        Packet.input(side, word, beats, tlast),
        Packet.output(side, packets));
  }

  private Received damaged(int errors, int erasures) {
    int q = code.field().order();
    int[] message = new int[code.dimension()];
    Arrays.setAll(message, i -> random.nextInt(q));
    int[] symbols = code.encode(message);
    boolean[] erased = new boolean[symbols.length];
    List<Integer> places = new ArrayList<>(IntStream.range(0, symbols.length).boxed().toList());
    Collections.shuffle(places, random);
    for (int i = 0; i < Math.min(symbols.length, errors + erasures); i++) {
      int place = places.get(i);
      symbols[place] = code.field().add(symbols[place], 1 + random.nextInt(q - 1));
      erased[place] = i >= errors;
    }
    return Received.of(symbols, erased);
  }
}
