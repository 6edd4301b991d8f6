package fecgen.model.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fecgen.model.Code;
import fecgen.model.Decoder;
import fecgen.model.Decoding;
import fecgen.model.Received;
import fecgen.model.internal.spec.CodeOptions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelTest {
  private static Code code(String options) {
    return CodeOptions.parse(options).toCode();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 2 --k 1 --q 2",
        "--n 4 --k 2 --q 4",
        "--n 5 --k 2 --q 5",
        "--n 5 --k 1 --q 8",
        "--n 6 --k 2 --q 7 --form evaluation",
        "--n 4 --k 2 --q 4 --interleave 2",
        "--n 3 --k 1 --q 3 --interleave 3",
        "--code hamming --n 7 --k 4 --q 2",
        "--code hamming --n 7 --k 4 --q 3",
        "--code repetition --n 9 --k 3 --q 2",
        "--code bch --n 15 --k 5 --q 2"
      })
  void closedFormEqualsTheSumOverEveryErrorPattern(String options) {
    Code code = code(options);
    Decoder decoder = code.decoder();
    int n = code.length();
    int q = code.field().order();
    double p = 0.23;
    double word = 0;
    double symbol = 0;
    for (int pattern = 0; pattern < Math.pow(q, n); pattern++) {
      int[] received = new int[n];
      for (int i = 0, rest = pattern; i < n; i++, rest /= q) {
        received[i] = rest % q;
      }
      double chance =
          Math.pow(p / (q - 1), weight(received)) * Math.pow(1 - p, (double) n - weight(received));
      int[] out =
          decoder.decode(Received.of(received)) instanceof Decoding.Corrected c
              ? c.codeword()
              : received;
      word += weight(out) > 0 ? chance : 0;
      symbol += chance * weight(out) / n;
    }
    ErrorRates rates = new ClosedForm(code).at(p);
    assertThat(rates.word()).isCloseTo(word, within(1e-10));
    assertThat(rates.symbol()).isCloseTo(symbol, within(1e-10));
  }

  private static int weight(int[] word) {
    return (int) Arrays.stream(word).filter(symbol -> symbol != 0).count();
  }

  @Test
  void tinyRatesKeepTheirPrecision() {
    var p = new BigDecimal("0.00001");
    BigDecimal corrected = BigDecimal.ZERO;
    BigDecimal ways = BigDecimal.ONE;
    for (int errors = 0; errors <= 8; errors++) {
      corrected =
          corrected.add(
              ways.multiply(p.pow(errors)).multiply(BigDecimal.ONE.subtract(p).pow(255 - errors)));
      ways =
          ways.multiply(BigDecimal.valueOf(255 - errors))
              .divide(BigDecimal.valueOf(errors + 1), MathContext.UNLIMITED);
    }
    assertThat(new ClosedForm(code("--n 255 --k 239 --q 256")).at(1e-5).word())
        .isCloseTo(BigDecimal.ONE.subtract(corrected).doubleValue(), withinPercentage(1e-6));
  }

  @Test
  void findsTheChannelForAWordErrorRate() {
    var form = new ClosedForm(code("--preset kp4"));
    assertThat(form.at(form.channelRateFor(ErrorRates::word, 1e-12)).word())
        .isCloseTo(1e-12, withinPercentage(2));
  }

  @Test
  void intervalsCoverTheClosedFormAboutNineteenTimesInTwenty() {
    Code code = code("--n 15 --k 11 --q 16");
    ErrorRates exact = new ClosedForm(code).at(0.08);
    int wordsCovered = 0;
    int symbolsCovered = 0;
    for (int seed = 0; seed < 400; seed++) {
      var simulation = new Simulation(code, Noise.ofSymbols(0.08), seed);
      for (int word = 0; word < 300; word++) {
        simulation.sendWord();
      }
      wordsCovered += covers(simulation.wordErrorRate(), exact.word());
      symbolsCovered += covers(simulation.symbolErrorRate(), exact.symbol());
    }
    assertThat(wordsCovered).isBetween(366, 392);
    assertThat(symbolsCovered).isBetween(366, 392);
  }

  private static int covers(Estimate estimate, double rate) {
    return estimate.low() <= rate && rate <= estimate.high() ? 1 : 0;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--code bch --n 4148 --k 4096 --q 2",
        "--code hamming --n 65535 --k 65519 --q 2",
        "--n 4095 --k 4087 --q 4096",
        "--n 65536 --k 65534 --q 65536 --interleave 2"
      })
  void aSwampedLongCodeLeavesWhatTheChannelDid(String options) {
    var form = new ClosedForm(code(options));
    for (double p : new double[] {0.2, 0.5, 0.999}) {
      assertThat(form.at(p).word()).isCloseTo(1, within(1e-6));
      assertThat(form.at(p).symbol()).isCloseTo(p, within(0.002));
      assertThat(form.onBits().at(p).bit()).isCloseTo(p, within(0.002));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--code bch --n 31 --k 21 --q 2, 0.04",
    "--n 15 --k 11 --q 16, 0.02",
    "--n 7 --k 5 --q 8 --interleave 2, 0.02",
    "--n 60 --k 50 --q 256, 0.008",
    "--n 12 --k 8 --q 13, 0.03"
  })
  void theRatesOnBitsAreThoseOfTheRealDecoder(String options, double p) {
    var simulation = new Simulation(code(options), Noise.ofBits(p), 1);
    for (int word = 0; word < 40_000; word++) {
      simulation.sendWord();
    }
    ErrorRates rates = new ClosedForm(code(options)).onBits().at(p);
    assertThat(rates.word()).isCloseTo(simulation.wordErrorRate().value(), withinPercentage(4));
    assertThat(rates.symbol()).isCloseTo(simulation.symbolErrorRate().value(), withinPercentage(5));
    assertThat(rates.bit()).isCloseTo(simulation.bitErrorRate().value(), withinPercentage(10));
  }

  @Test
  void noEventsStillGiveAnUpperBound() {
    Estimate none = Estimate.of(0, 100);
    assertThat(none.low()).isZero();
    assertThat(none.high()).isCloseTo(3.8415 / 103.8415, within(1e-5));
  }
}
