package fecgen.model.internal.channel;

/**
 * An upper bound for a decoder that takes each block's nearest inner codeword, and then corrects
 * some wrong blocks. The inner code has one word of all ones, and its others are half ones.
 *
 * <p>A block with w errors is wrong at most as often as its rivals, one at a time, are no further
 * from it than the codeword sent. Blocks go wrong independently.
 */
public final class NearestBlockBound implements RateFormula {
  private final int blocks;
  private final int mostWrong;
  private final int length;
  private final Binomial binomial;
  private final double[] wrongGivenErrors;

  public NearestBlockBound(int blocks, int mostWrong, int length, int codewords) {
    this.blocks = blocks;
    this.mostWrong = mostWrong;
    this.length = length;
    binomial = new Binomial(Math.max(blocks, length));
    wrongGivenErrors = new double[length + 1];
    int d = length / 2;
    for (int w = 0; w <= length; w++) {
      double rivalWins = 0;
      for (int hits = Math.max(d / 2, w - d); hits <= Math.min(d, w); hits++) {
        rivalWins +=
            Math.exp(
                binomial.logChoose(d, hits)
                    + binomial.logChoose(d, w - hits)
                    - binomial.logChoose(length, w));
      }
      wrongGivenErrors[w] = w >= d ? 1 : Math.min(1, (codewords - 2) * rivalWins);
    }
  }

  /** Only a lost word has wrong bits, so one bound serves for both rates. */
  @Override
  public ErrorRates at(double p) {
    double wrongBlock = 0;
    for (int w = 0; w <= length; w++) {
      wrongBlock += binomial.chance(length, w, p) * wrongGivenErrors[w];
    }
    double lost = 0;
    for (int wrong = mostWrong + 1; wrong <= blocks && wrongBlock < 1; wrong++) {
      lost += binomial.chance(blocks, wrong, wrongBlock);
    }
    lost = wrongBlock < 1 ? Math.min(1, lost) : 1;
    return new ErrorRates(lost, lost, null);
  }
}
