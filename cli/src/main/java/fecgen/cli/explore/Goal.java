package fecgen.cli.explore;

import fecgen.hdlgen.Role;
import fecgen.model.InvalidInputException;
import fecgen.synth.Device;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants to know, and so the units of the answer.
 *
 * @param mhz the clock that the core will be given
 * @param mbps the coded rate that it must carry
 */
record Goal(Device device, Role role, @Nullable Double mhz, @Nullable Double mbps) {
  private static final double LEAST = 1e-6;
  private static final double MOST = 1e9;

  Goal {
    requireInRange("--mhz", mhz);
    requireInRange("--mbps", mbps);
    if (mbps != null && mhz == null && device.chip() == null) {
      throw new InvalidInputException(
          "--mbps needs a clock, and none is measured on %s. Give yours, as in --mhz 200."
              .formatted(device.id()));
    }
  }

  private static void requireInRange(String option, @Nullable Double value) {
    if (value != null && !(value >= LEAST && value <= MOST)) {
      throw new InvalidInputException(option + " must be a number from 10^-6 to 10^9.");
    }
  }

  boolean isPlaced() {
    return device.chip() != null;
  }

  boolean hasClock() {
    return isPlaced() || mhz != null;
  }

  String areaUnit() {
    return isPlaced() ? "logic cells" : "LUTs";
  }

  String throughputUnit() {
    return hasClock() ? "Mbit/s" : "bits a cycle";
  }

  /** Where the clock behind each throughput comes from, as a sentence. */
  String clockNote() {
    if (mhz == null) {
      return isPlaced()
          ? "Each core runs at its highest clock after routing."
          : "No clock is measured. For Mbit/s, give yours with --mhz.";
    }
    return isPlaced()
        ? "Each core runs at %s MHz, or at its highest clock if that is lower.".formatted(text(mhz))
        : "The clock of %s MHz is assumed, and not measured.".formatted(text(mhz));
  }

  /** A clock or a rate, to five figures and with no trailing zero. */
  static String text(double value) {
    BigDecimal figure = BigDecimal.valueOf(value).round(new MathContext(5)).stripTrailingZeros();
    return ("%,." + Math.max(0, figure.scale()) + "f").formatted(figure);
  }
}
