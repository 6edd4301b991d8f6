package fecgen.synth.board;

import static java.util.stream.Collectors.joining;

import fecgen.synth.Family;
import fecgen.synth.board.Fields.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads a board's description. docs/boards.md lists the fields. */
public final class BoardFile {
  static final int SLOWEST_BAUD = 300;
  static final int FASTEST_BAUD = 12_000_000;

  private static final int USUAL_BAUD = 1_000_000;
  private static final int SLOWEST_CLOCK = 10_000;
  private static final int FASTEST_CLOCK = 1_000_000_000;

  private static final Rule WORD =
      new Rule("[A-Za-z0-9][\\w-]{0,63}", "a word of up to 64 letters, digits, _ and -");
  private static final Rule LINE = new Rule("\\P{Cntrl}+", "one line of text");
  private static final Rule SITE = new Rule("[A-Z]{0,2}[0-9]{1,3}", "a pin such as 35 or B12");
  private static final Rule STANDARD =
      new Rule("[A-Za-z0-9_]{1,32}", "an I/O standard such as LVCMOS33");
  private static final Rule INTEL_STANDARD =
      new Rule("[A-Za-z0-9][\\w .-]{0,31}", "an I/O standard such as 3.3-V LVTTL");
  private static final Rule VOLTAGE = new Rule("1\\.[58]|2\\.5|3\\.3", "1.5, 1.8, 2.5 or 3.3");
  private static final Rule FAMILY = new Rule(familyNames("|"), "one of " + familyNames(", "));

  private static final List<List<String>> LEDS =
      List.of(
          List.of("led_pass", "the self-test has passed"),
          List.of("led_fail", "the self-test has failed, or not ended"),
          List.of("led_clock", "blinks while the clock runs"),
          List.of("led_request", "changes with each request from the host"));

  private BoardFile() {}

  public static Board read(Fields file) {
    file.only(
        "id",
        "name",
        "family",
        "part",
        "package",
        "die",
        "config_voltage",
        "clock",
        "uart",
        "leds",
        "io_standard",
        "hold_high",
        "openfpgaloader_board",
        "notes");
    String id = file.text("id", WORD);
    Family family = Family.valueOf(file.text("family", FAMILY).toUpperCase(Locale.ROOT));
    boolean intel = family == Family.MAX10 || family == Family.CYCLONE4E;
    Rule standards = intel ? INTEL_STANDARD : STANDARD;
    String standard =
        Objects.requireNonNullElse(
            file.optionalText("io_standard", standards), intel ? "3.3-V LVTTL" : "LVCMOS33");
    Fields clock = file.object("clock").only("pin", "hz");
    Fields uart = file.object("uart").only("rx", "tx", "baud");
    Fields leds = file.object("leds").only("pins", "active_low", "io_standard");
    var board =
        new Board(
            id,
            Objects.requireNonNullElse(file.optionalText("name", LINE), id),
            family,
            file.text("part", partRule(family)),
            family == Family.ICE40 || family == Family.ECP5 ? file.text("package", WORD) : "",
            file.optionalText("die", WORD),
            file.optionalText("config_voltage", VOLTAGE),
            clock.number("hz", SLOWEST_CLOCK, FASTEST_CLOCK),
            uart.has("baud") ? uart.number("baud", SLOWEST_BAUD, FASTEST_BAUD) : USUAL_BAUD,
            List.of(
                new Pin("clk", clock.text("pin", SITE), standard, "the clock"),
                new Pin("uart_rx", uart.text("rx", SITE), standard, "from the host"),
                new Pin("uart_tx", uart.text("tx", SITE), standard, "to the host")),
            leds(
                leds,
                Objects.requireNonNullElse(leds.optionalText("io_standard", standards), standard)),
            leds.flag("active_low"),
            heldHigh(file, standard),
            file.optionalText("openfpgaloader_board", WORD),
            file.optionalText("notes", LINE),
            file.toString());
    requireDistinctPins(file, board);
    return board;
  }

  private static String familyNames(String separator) {
    return Arrays.stream(Family.values()).map(Family::toString).collect(joining(separator));
  }

  private static Rule partRule(Family family) {
    return switch (family) {
      case ICE40 ->
          new Rule("iCE40((LP|HX)[148]K|UP[35]K)", "an iCE40 LP, HX or UP part such as iCE40UP5K");
      case ECP5 ->
          new Rule("LFE5(U|UM|UM5G)-(12|25|45|85)F-[678]\\w+", "a part such as LFE5U-25F-6BG381C");
      default -> new Rule("[A-Za-z0-9][A-Za-z0-9/-]{0,63}", "a part number");
    };
  }

  private static List<Pin> leds(Fields leds, String standard) {
    List<Pin> pins = new ArrayList<>();
    for (String site : leds.texts("pins", SITE)) {
      int spare = pins.size() - LEDS.size();
      List<String> role = spare < 0 ? LEDS.get(pins.size()) : List.of("led_spare_" + spare, "dark");
      pins.add(new Pin(role.get(0), site, standard, role.get(1)));
    }
    if (pins.isEmpty()) {
      throw leds.problem("pins", "needs at least one pin, to show the self-test's outcome");
    }
    return List.copyOf(pins);
  }

  private static List<Pin> heldHigh(Fields file, String standard) {
    List<Pin> pins = new ArrayList<>();
    for (String site : file.has("hold_high") ? file.texts("hold_high", SITE) : List.<String>of()) {
      pins.add(new Pin("held_high_" + pins.size(), site, standard, "the board needs it high"));
    }
    return List.copyOf(pins);
  }

  private static void requireDistinctPins(Fields file, Board board) {
    Map<String, String> users = new HashMap<>();
    for (Pin pin : board.pins()) {
      String other = users.put(pin.site(), pin.port());
      if (other != null) {
        throw file.problem(pin.site(), "is the pin of both %s and %s".formatted(other, pin.port()));
      }
    }
  }
}
