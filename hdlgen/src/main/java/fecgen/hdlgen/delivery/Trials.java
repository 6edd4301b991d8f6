package fecgen.hdlgen.delivery;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Expected;
import fecgen.hdlgen.port.Side;
import fecgen.model.Code;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.Reach;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Chooses the words of the benches, the most telling first, and asks the model for the results. */
final class Trials {
  private static final int FEWEST_WORDS = 4;
  private static final int MOST_WORDS = 16;

  /** Long or slow codes get fewer words, so that a run stays near this many symbols or cycles. */
  private static final int SYMBOL_BUDGET = 1 << 12;

  /** A longer message is 0 elsewhere, which its vector file leaves out. */
  private static final int MOST_RANDOM_SYMBOLS = 1 << 12;

  /** Bounds the search for a word that fails, in field multiplications. */
  private static final int SEARCH_BUDGET = 1 << 21;

  private final Core core;
  private final Code code;
  private final int depth;

  /** The symbols in one error or erasure: more than 1 if the decoder counts blocks. */
  private final int span;

  private final int checks;
  private final int radius;
  private final int words;

  /** Java specifies this generator's algorithm, so every machine draws the same words. */
  private final Random random = new Random(1);

  private Trials(Core core) {
    this.core = core;
    code = core.code();
    Layers layers = Layers.of(code);
    depth = layers.interleave();
    Reach reach = Families.of(layers).reach(layers.base());
    span = reach.span();
    radius = reach.errors();
    checks = span == 1 ? code.distance() - 1 : 2 * radius;
    int cost =
        Math.max(code.length(), core.list().isPresent() ? 0 : core.decoder().cyclesPerWord());
    words = Math.max(FEWEST_WORDS, Math.min(MOST_WORDS, SYMBOL_BUDGET / cost));
  }

  static List<Trial> forEncoder(Core core) {
    return new Trials(core).encoderTrials();
  }

  static List<Trial> forDecoder(Core core) {
    return new Trials(core).decoderTrials();
  }

  private List<Trial> encoderTrials() {
    Side side = core.encoder();
    int beats = side.beatsIn();
    List<Supplier<Trial>> plan = new ArrayList<>();
    plan.add(this::encodeRandom);
    plan.add(this::encodeRandom);
    plan.add(() -> encode("no tlast", message(), beats, false));
    if (beats > 1) {
      plan.add(() -> encode("early tlast", message(), beats / 2, true));
    }
    plan.add(() -> encode("all zeros", new int[code.dimension()], beats, true));
    int allOnes = (1 << side.symbolBits()) - 1;
    plan.add(() -> encode("every bit set", filled(allOnes), beats, true));
    return carryOut(plan, this::encodeRandom);
  }

  private List<Trial> decoderTrials() {
    boolean erasures = core.options().erasures();
    int beats = core.decoder().beatsIn();
    int someErased = erasures ? checks - radius / 2 * 2 : 0;
    List<Supplier<Trial>> plan = new ArrayList<>();
    plan.add(() -> decode(damaged(0, 0)));
    plan.add(() -> decode(damaged(radius, 0)));
    plan.add(() -> decode(failing()));
    if (erasures) {
      plan.add(() -> decode(damaged(radius / 2, someErased)));
    }
    if (beats > 1) {
      plan.add(() -> decode(", early tlast", damaged(0, 0), beats / 2, true));
    }
    plan.add(() -> decode(", no tlast", damaged(Math.min(1, radius), 0), beats, false));
    if (erasures) {
      plan.add(() -> decode(damaged(0, checks)));
      plan.add(() -> decode(damaged(0, checks + 1)));
    }
    return carryOut(plan, this::decodeRandom);
  }

  private List<Trial> carryOut(List<Supplier<Trial>> plan, Supplier<Trial> filler) {
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < words; i++) {
      trials.add((i < plan.size() ? plan.get(i) : filler).get());
    }
    return trials;
  }

  private Trial encodeRandom() {
    return encode("random", message(), core.encoder().beatsIn(), true);
  }

  private Trial encode(String description, int[] sent, int beats, boolean tlast) {
    Side side = core.encoder();
    int[] read = new int[sent.length];
    int taken = Math.min(sent.length, beats * side.lanes());
    for (int i = 0; i < taken; i++) {
      read[i] = sent[i] < code.field().order() ? sent[i] : 0;
    }
    return new Trial(
        description,
        Packet.input(side, Received.of(sent), beats, tlast),
        Packet.output(side, new Expected(code.encode(read), false, 0)));
  }

  private Trial decodeRandom() {
    int erasures = core.options().erasures() ? random.nextInt(checks + 1) : 0;
    return decode(damaged(random.nextInt((checks - erasures) / 2 + 2), erasures));
  }

  private Trial decode(Damaged word) {
    return decode("", word, core.decoder().beatsIn(), true);
  }

  private Trial decode(String framing, Damaged word, int beats, boolean tlast) {
    Side side = core.decoder();
    boolean earlyTlast = beats < side.beatsIn();
    Received read = word.received();
    if (earlyTlast) {
      int[] taken = Arrays.copyOf(read.symbols(), beats * side.lanes());
      read = Received.of(Arrays.copyOf(taken, code.length()));
    }
    Expected result = Expected.of(code, core.options(), read, earlyTlast);
    return new Trial(
        word.description() + framing + ": " + outcome(word, result),
        Packet.input(side, word.received(), beats, tlast),
        Packet.output(side, result));
  }

  private String outcome(Damaged word, Expected result) {
    if (result.failed()) {
      return "fails";
    }
    boolean whole = result.symbols().length == code.length();
    if (!Arrays.equals(result.symbols(), whole ? word.sent() : code.messageOf(word.sent()))) {
      return "lands on another codeword";
    }
    return word.errors() + word.received().erasures() == 0 ? "passes" : "corrected";
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Damaged(int[] sent, Received received, int errors, int span) {
    String description() {
      int erasures = received.erasures() / span;
      return count(errors, span == 1 ? "error" : "inverted block")
          + (erasures == 0 ? "" : ", " + count(erasures, span == 1 ? "erasure" : "erased block"));
    }

    private static String count(int number, String noun) {
      return (number == 0 ? "no" : Integer.toString(number))
          + " "
          + noun
          + (number == 1 ? "" : "s");
    }
  }

  /** One error too many. In a few codes nearly every such word lies close to another codeword. */
  private Damaged failing() {
    long attempts = SEARCH_BUDGET / ((long) code.length() * Math.max(1, checks));
    Damaged word = damaged(radius + 1, 0);
    while (attempts-- > 0 && !(code.decoder().decode(word.received()) instanceof Decoding.Failed)) {
      word = damaged(radius + 1, 0);
    }
    return word;
  }

  /** A random word with this damage in each of its interleaved codewords. */
  private Damaged damaged(int errors, int erasures) {
    int q = code.field().order();
    int[] sent = code.encode(message());
    int[] symbols = sent.clone();
    boolean[] erased = new boolean[symbols.length];
    for (int codeword = 0; codeword < depth; codeword++) {
      int[] places = distinct(errors + erasures, symbols.length / depth / span);
      for (int i = 0; i < places.length * span; i++) {
        int position = (places[i / span] * span + i % span) * depth + codeword;
        symbols[position] = code.field().add(symbols[position], 1 + random.nextInt(q - 1));
        erased[position] = i / span >= errors;
      }
    }
    return new Damaged(sent, Received.of(symbols, erased), errors * depth, span);
  }

  private int[] message() {
    int[] message = new int[code.dimension()];
    for (int position : distinct(Math.min(message.length, MOST_RANDOM_SYMBOLS), message.length)) {
      message[position] = random.nextInt(code.field().order());
    }
    return message;
  }

  private int[] filled(int symbol) {
    int[] message = new int[code.dimension()];
    Arrays.fill(message, symbol);
    return message;
  }

  /** The start of a shuffle of the numbers below {@code bound}. */
  private int[] distinct(int count, int bound) {
    int[] numbers = new int[bound];
    Arrays.setAll(numbers, i -> i);
    for (int i = 0; i < count; i++) {
      int other = i + random.nextInt(bound - i);
      int chosen = numbers[other];
      numbers[other] = numbers[i];
      numbers[i] = chosen;
    }
    return Arrays.copyOf(numbers, count);
  }
}
