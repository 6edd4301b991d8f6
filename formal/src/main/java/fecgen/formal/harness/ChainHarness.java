package fecgen.formal.harness;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.port.Side;
import fecgen.model.Code;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Families;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Encoder, channel and decoder in a row. Its cost grows with the number of cases. */
public enum ChainHarness {
  FIRST_WORD("The first word after reset, with no stalls,"),
  EVERY_WORD("Any word, under any stalls and resets,");

  // Up to two cycles of reset, one of rest, and one in which the result can be seen.
  private static final int EXTRA_CYCLES = 4;

  private static final int MOST_CASE_BITS = 20;

  private final String words;

  ChainHarness(String words) {
    this.words = words;
  }

  public String property() {
    return "chain." + localName();
  }

  public String statement() {
    return words + " comes back with the right count from any errors within reach.";
  }

  /** Why it cannot be stated of this core, if so. */
  public static Optional<String> obstacle(Core core) {
    Layers layers = Layers.of(core.code());
    if (Families.of(layers).reach(layers.base()).span() > 1) {
      return Optional.of("it is not stated for decoders that count blocks");
    }
    return core.decoder().timing().isFixed()
        ? Optional.empty()
        : Optional.of("it is not stated for list decoders");
  }

  /** Why it is not worth trying unasked, if so. */
  public Optional<String> excess(Core core) {
    if (this == EVERY_WORD) {
      return Optional.of("it seldom gets further than bounded");
    }
    double bits = caseBits(core.code(), core.options().erasures());
    return bits <= MOST_CASE_BITS
        ? Optional.empty()
        : Optional.of(
            "2^%s cases, and the limit is 2^%s".formatted((long) Math.ceil(bits), MOST_CASE_BITS));
  }

  public Harness of(Subject subject) {
    Core core = subject.core();
    int addedLatency = subject.addedToEncoder() + subject.addedToDecoder();
    Side encoder = core.encoder();
    Side decoder = core.decoder();
    boolean erasures = core.options().erasures();
    int transit = encoder.latency() + decoder.timing().lastBeatLatency() + addedLatency;
    int period = Math.max(encoder.cyclesPerWord(), decoder.cyclesPerWord());
    List<String> covers = new ArrayList<>(List.of("most_errors"));
    if (erasures) {
      covers.add("most_erasures");
    }
    if (this == EVERY_WORD) {
      covers.add("later_word");
    }
    Map<String, Object> values = new HashMap<>();
    values.put("name", localName());
    values.put("everyWord", this == EVERY_WORD);
    values.put("encoder", encoder);
    values.put("decoder", decoder);
    values.put("erasures", erasures);
    values.put("emitsCodeword", core.options().emitsCodeword());
    values.put("order", core.code().field().order());
    values.put("budget", core.code().distance() - 1);
    values.put("mostWords", transit / encoder.cyclesPerWord() + 3);
    values.put("lastCycle", transit + EXTRA_CYCLES);
    Harness.Timing timing =
        this == EVERY_WORD
            ? new Harness.Timing(transit, period, false)
            : Harness.Timing.endingAfter(transit + EXTRA_CYCLES + 1);
    Property property = Property.of(localName(), statement(), covers.toArray(String[]::new));
    return Harness.render(
        subject, "chain", localName(), "chain", values, List.of(property), List.of(), timing);
  }

  private String localName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The logarithm of messages times patterns. An erased symbol may hold any value. */
  static double caseBits(Code code, boolean erasures) {
    int q = code.field().order();
    int n = code.length();
    int budget = code.distance() - 1;
    double most = Double.NEGATIVE_INFINITY;
    double sum = 0; // of the counts, divided by e^most
    double withErasures = 0;
    for (int s = 0; s <= (erasures ? budget : 0); s++) {
      double count = withErasures;
      for (int e = 0; 2 * e + s <= budget; e++) {
        double larger = Math.max(most, count);
        sum = sum * Math.exp(most - larger) + Math.exp(count - larger);
        most = larger;
        count += Math.log((n - s - e) * (q - 1.0) / (e + 1));
      }
      withErasures += Math.log((double) (n - s) * q / (s + 1));
    }
    return (code.dimension() * Math.log(q) + most + Math.log(sum)) / Math.log(2);
  }
}
