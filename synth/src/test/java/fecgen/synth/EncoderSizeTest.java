package fecgen.synth;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Guards the size of an interleaved encoder. */
class EncoderSizeTest {
  /** In registers, its state alone would take 2,048 logic cells. */
  @Test
  void aDeepInterleaveKeepsItsStateInRam() throws IOException {
    Core core = Cores.of("--preset g709 --interleave 16");
    Packing packing = Packing.of(core, core.encoder());

    assertThat(packing.logicCells().used()).as("logic cells").isLessThan(450);
    assertThat(packing.blockRams().used()).as("block RAMs").isBetween(1, 8);
  }

  /** In registers it would take 1,418 cells. Its decoder needs half of an HX8K's RAMs. */
  @Test
  void aShallowInterleaveLeavesRamsForTheDecoder() throws IOException {
    Core core = Cores.of("--preset ccsds --interleave 5");

    Packing packing = Packing.of(core, core.encoder());
    assertThat(packing.logicCells().used()).as("logic cells").isLessThan(1100);
    assertThat(packing.blockRams().used()).as("block RAMs").isBetween(1, 8);
  }
}
