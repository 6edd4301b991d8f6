package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Expected;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.tools.Progress;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RtlEngineTest {
  private static final Core CORE = Cores.small();

  @Test
  void encodesMoreThanAPipeHoldsAndThenAgain() {
    Random random = new Random(1);
    try (RtlEngine engine = RtlEngine.of(CORE, Progress.NONE)) {
      for (int count : new int[] {10_000, 0, 1}) {
        List<int[]> messages =
            Stream.generate(() -> random.ints(4, 0, 11).toArray()).limit(count).toList();
        assertThat(engine.encode(messages).toArray())
            .isEqualTo(messages.stream().map(CORE.code()::encode).toArray());
      }
    }
  }

  @Test
  void correctsCountsAndFlags() {
    int[] codeword = CORE.code().encode(new int[] {1, 2, 3, 4});
    int[] damaged = codeword.clone();
    damaged[0] = damaged[1] = damaged[2] = 9;
    boolean[] one = new boolean[10];
    one[2] = true;
    boolean[] seven = {true, true, true, true, true, true, true, false, false, false};
    try (RtlEngine engine = RtlEngine.of(CORE, Progress.NONE)) {
      List<Expected> results =
          engine.decode(
              List.of(
                  Received.of(damaged), Received.of(codeword, seven), Received.of(damaged, one)));
      assertThat(results).extracting(Expected::failed).containsExactly(false, true, false);
      assertThat(results).extracting(Expected::errors).containsExactly(3, 0, 2);
      assertThat(results.get(0).symbols()).isEqualTo(codeword);
      assertThat(results.get(2).symbols()).isEqualTo(codeword);
    }
  }

  @Test
  void refusesWhatThePortsCannotCarry() {
    boolean[] erased = new boolean[10];
    erased[0] = true;
    try (RtlEngine engine =
        RtlEngine.of(Core.of(CORE.code(), CORE.options().withErasures(false)), Progress.NONE)) {
      assertThatThrownBy(() -> engine.encode(List.of(new int[5]))).hasMessageContaining("takes 4");
      assertThatThrownBy(() -> engine.encode(List.of(new int[] {0, 0, 0, 16})))
          .isInstanceOf(InvalidInputException.class);
      assertThatThrownBy(() -> engine.decode(List.of(Received.of(new int[10], erased))))
          .hasMessageContaining("--erasures");
    }
  }
}
