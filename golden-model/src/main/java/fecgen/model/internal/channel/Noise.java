package fecgen.model.internal.channel;

import fecgen.model.field.Field;
import fecgen.model.internal.Symbols;
import java.util.SplittableRandom;

/** What a channel does to each symbol. */
public interface Noise {
  /** The bits that arrive, which need not spell a symbol. */
  int carry(int symbol, Field field, SplittableRandom random);

  /** With probability p, a symbol becomes one of the others. */
  static Noise ofSymbols(double p) {
    return (symbol, field, random) ->
        random.nextDouble() < p
            ? (symbol + random.nextInt(1, field.order())) % field.order()
            : symbol;
  }

  /** Each bit flips with probability p. */
  static Noise ofBits(double p) {
    return (symbol, field, random) -> {
      int arrived = symbol;
      for (int bit = Symbols.bits(field) - 1; bit >= 0; bit--) {
        arrived ^= random.nextDouble() < p ? 1 << bit : 0;
      }
      return arrived;
    };
  }
}
