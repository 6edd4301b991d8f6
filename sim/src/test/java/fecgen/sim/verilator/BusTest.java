package fecgen.sim.verilator;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Expected;
import fecgen.hdlgen.port.PortLayout;
import fecgen.hdlgen.port.Side;
import fecgen.hdlgen.port.Timing;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BusTest {
  /** Three lanes of 10 bits: four symbols take two beats of four bytes. */
  private final Bus bus =
      new Bus(
          new Side(
              "top",
              4,
              4,
              10,
              3,
              1,
              new Timing(0, 1, 2, true),
              PortLayout.ofDecoder(10, 3, true, false)));

  private final int[] symbols = {0x001, 0x3ff, 0x155, 0x2aa};
  private final boolean[] erased = {false, false, true, false};

  @Test
  void laysOutInputBeats() {
    assertThat(HexFormat.of().formatHex(bus.input(symbols, erased, 2)))
        .isEqualTo("01fc5f15" + "04" + "aa020000" + "00");
  }

  @Test
  void laysOutAndReadsOutputBeats() {
    byte[] beats = bus.output(List.of(new Expected(symbols, false, 65)), new byte[0]);
    assertThat(HexFormat.of().formatHex(beats))
        .isEqualTo("01fc5f15" + "000000" + "aa020000" + "040101");
    assertThat(bus.read(beats).symbols()).isEqualTo(symbols);
    assertThat(bus.read(beats).errors()).isEqualTo(65);
  }

  @Test
  void junkReachesEverySpareBitAndNoOther() {
    byte[] input = bus.input(symbols, erased, 2);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 40; i++) {
      bus.addJunk(input, random);
    }
    assertThat(HexFormat.of().formatHex(input)).isEqualTo("01fc5fd5" + "04" + "aafeffff" + "06");
    assertThat(bus.inputText(input)).isEqualTo("1 1023 ? 682");
  }
}
