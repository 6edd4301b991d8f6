package fecgen.synth.board;

import fecgen.model.InvalidInputException;
import fecgen.synth.Family;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A board. {@link BoardFile} has checked that all text but the name and notes is safe in scripts.
 *
 * @param housing the chip's package, where nextpnr needs it
 * @param die a Gowin chip's family, where its part number does not tell
 * @param configVoltage that of an AMD chip's configuration bank, such as "3.3"
 * @param loader its name in openFPGALoader
 * @param json its description, as in a board file
 */
public record Board(
    String id,
    String name,
    Family family,
    String part,
    String housing,
    @Nullable String die,
    @Nullable String configVoltage,
    int clockHz,
    int baud,
    List<Pin> clockAndUart,
    List<Pin> leds,
    boolean ledsActiveLow,
    List<Pin> heldHigh,
    @Nullable String loader,
    @Nullable String notes,
    String json) {
  private static final int FEWEST_CYCLES_A_BIT = 8;
  private static final double MOST_BAUD_ERROR = 0.02;

  public Board {
    long cycles = Math.round((double) clockHz / baud);
    if (cycles < FEWEST_CYCLES_A_BIT
        || Math.abs((double) clockHz / cycles / baud - 1) > MOST_BAUD_ERROR) {
      throw new InvalidInputException(
          ("%s cannot make %d baud from its %d Hz clock: a bit must take at least %d cycles, and a"
                  + " whole number of them within 2%%. Choose another rate, such as 115200 or 9600.")
              .formatted(id, baud, clockHz, FEWEST_CYCLES_A_BIT));
    }
  }

  /** The LEDs and the pins that are held high. */
  public List<Pin> outputs() {
    return Stream.concat(leds.stream(), heldHigh.stream()).toList();
  }

  public List<Pin> pins() {
    return Stream.concat(clockAndUart.stream(), outputs().stream()).toList();
  }

  /** What the pin CFGBVS is tied to, which follows from the configuration voltage. */
  public String configBankSelect() {
    return "1.5".equals(configVoltage) || "1.8".equals(configVoltage) ? "GND" : "VCCO";
  }

  public int cyclesPerBit() {
    return (int) Math.round((double) clockHz / baud);
  }

  /** The clock, with no needless digits. */
  public String megahertz() {
    return BigDecimal.valueOf(clockHz, 6).stripTrailingZeros().toPlainString();
  }

  /** The clock's period, rounded to the safe side. */
  public String nanoseconds() {
    return BigDecimal.valueOf(1_000_000_000)
        .divide(BigDecimal.valueOf(clockHz), 3, RoundingMode.DOWN)
        .toPlainString();
  }
}
