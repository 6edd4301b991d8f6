package fecgen.synth.bitstream;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.Reach;

/** The numbers of the test that a board runs by itself. */
public record SelfTest(Core core) {
  private static final int WORDS = 16;

  public int words() {
    return WORDS;
  }

  /** The symbols spoilt in each word. */
  public int errors() {
    return reach().errors() * reach().span();
  }

  /** The count that the decoder reports for them. */
  public int reported() {
    return reach().errors();
  }

  private Reach reach() {
    Layers layers = Layers.of(core.code());
    return Families.of(layers).reach(layers.base());
  }

  /** The beats by which the damage moves from word to word, so as to cross all of the word. */
  public int stride() {
    int span = reach().span();
    return Math.max(1, latestStart() / span / (WORDS - 1)) * span;
  }

  /** The first damaged beat of the word after which the damage goes back to the start. */
  public int lastStart() {
    return Math.min(WORDS - 1, latestStart() / stride()) * stride();
  }

  private int latestStart() {
    return (core.code().length() - errors()) / core.options().lanes();
  }

  /** The bits that can be chosen freely and still give a symbol of the field. */
  public int symbolMask() {
    return Integer.highestOneBit(core.code().field().order()) - 1;
  }

  public boolean comparesCodewords() {
    return core.options().output() == CoreOptions.Output.CODEWORD;
  }

  /** Tools dislike a memory of one entry. */
  public int lastOriginal() {
    return Math.max(1, core.decoder().beatsOut() - 1);
  }

  /** More cycles than a sound board takes from power-on to the outcome. */
  public long cycles() {
    long word = (long) core.encoder().latency() + core.decoder().latency();
    return 1000 + WORDS * 2 * (word + 2L * core.decoder().cyclesPerWord() + 16);
  }
}
