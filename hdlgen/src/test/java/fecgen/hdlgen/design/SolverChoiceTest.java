package fecgen.hdlgen.design;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.design.CoreOptions.Solver;
import fecgen.model.Decoder;
import fecgen.model.internal.family.rs.SyndromeDecoder;
import fecgen.model.internal.spec.CodeOptions;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The decoders give the same results, so a run of the command cannot tell which was used. */
class SolverChoiceTest {
  private static Optional<Decoder> chosen(String code, Solver solver) {
    return SolverChoice.decoder(
        CodeOptions.parse(code).toCode(), CoreOptions.DEFAULTS.withSolver(solver));
  }

  @Test
  void reedSolomonGetsTheSyndromeDecoderInAnyLayout() {
    assertThat(chosen("--preset dvb", Solver.SYNDROME)).containsInstanceOf(SyndromeDecoder.class);
    assertThat(chosen("--preset ccsds --basis dual --interleave 2", Solver.SYNDROME)).isPresent();
  }

  @Test
  void everythingElseKeepsItsOwnDecoder() {
    assertThat(chosen("--preset dvb", Solver.BERLEKAMP_WELCH)).isEmpty();
    assertThat(chosen("--code bch --n 15 --k 7 --q 2", Solver.SYNDROME)).isEmpty();
  }
}
