package fecgen.model.internal.channel;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.internal.Symbols;
import fecgen.model.rs.ListDecoder;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Sends random words through a noisy channel and the real decoder, and counts the damage. */
public final class Simulation {
  /** Gives the word that is delivered. */
  private interface Receiver {
    int[] deliver(int[] received, int[] sent);
  }

  private final Code code;
  private final Receiver receiver;
  private final Noise noise;
  private final SplittableRandom random;
  private final int bits;
  private final Tally words = new Tally(1);
  private final Tally symbols;
  private final Tally allBits;

  public Simulation(Code code, Noise noise, long seed) {
    this(code, unique(code.decoder()), noise, seed);
  }

  /** The sent word is delivered if it is on the list, as when a checksum picks it out. */
  public static Simulation ofList(Code code, ListDecoder decoder, Noise noise, long seed) {
    Receiver receiver =
        (received, sent) ->
            decoder.decode(Received.of(received)).stream()
                    .anyMatch(entry -> Arrays.equals(entry.codeword(), sent))
                ? sent
                : received;
    return new Simulation(code, receiver, noise, seed);
  }

  private static Receiver unique(Decoder decoder) {
    return (received, sent) ->
        decoder.decode(Received.of(received)) instanceof Decoding.Corrected corrected
            ? corrected.codeword()
            : received;
  }

  private Simulation(Code code, Receiver receiver, Noise noise, long seed) {
    this.code = code;
    this.receiver = receiver;
    this.noise = noise;
    random = new SplittableRandom(seed);
    bits = Symbols.bits(code.field());
    symbols = new Tally(code.length());
    allBits = new Tally(code.length() * bits);
  }

  public void sendWord() {
    int q = code.field().order();
    int[] sent = code.encode(random.ints(code.dimension(), 0, q).toArray());
    int[] arrived =
        Arrays.stream(sent).map(symbol -> noise.carry(symbol, code.field(), random)).toArray();
    int[] received = new int[sent.length];
    // Bits that spell no symbol are a wrong symbol.
    Arrays.setAll(
        received, i -> arrived[i] < q ? arrived[i] : (sent[i] + random.nextInt(1, q)) % q);
    int[] delivered = receiver.deliver(received, sent);
    int wrongSymbols = 0;
    int wrongBits = 0;
    for (int i = 0; i < sent.length; i++) {
      wrongSymbols += delivered[i] == sent[i] ? 0 : 1;
      wrongBits +=
          Integer.bitCount(sent[i] ^ (delivered[i] == received[i] ? arrived[i] : delivered[i]));
    }
    words.add(wrongSymbols == 0 ? 0 : 1);
    symbols.add(wrongSymbols);
    allBits.add(wrongBits);
  }

  public Estimate wordErrorRate() {
    return words.estimate();
  }

  public Estimate symbolErrorRate() {
    return symbols.estimate();
  }

  public Estimate bitErrorRate() {
    return allBits.estimate();
  }

  /** The share of each word's parts that were wrong. */
  private static final class Tally {
    private final int parts;
    private long words;
    private double shares;
    private double squaredShares;

    Tally(int parts) {
      this.parts = parts;
    }

    void add(int wrong) {
      double share = (double) wrong / parts;
      words++;
      shares += share;
      squaredShares += share * share;
    }

    /**
     * Wrong parts come in clumps, so they are worth fewer independent trials than there are parts:
     * as many as would give the variance seen between words.
     */
    Estimate estimate() {
      double mean = shares / words;
      double variance = squaredShares / words - mean * mean;
      double trialsPerWord = variance > 0 ? Math.min(mean * (1 - mean) / variance, parts) : 1;
      return Estimate.of(mean, words * trialsPerWord);
    }
  }
}
