package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The proofs that docs/evidence.md claims. */
class ProveCoresTest {
  private static final String PATIENT = " --timeout 900";

  @ParameterizedTest
  @ValueSource(strings = {"--n 3 --k 1 --q 4", "--code hamming --n 8 --k 4 --q 2"})
  void aTinyCoreIsProvedFromEndToEnd(String core) {
    assertThat(proveAll(core)).containsEntry("chain.first_word", "proved");
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 7 --k 3 --q 8",
        "--n 7 --k 3 --q 8 --solver syndrome",
        "--n 4 --k 2 --q 5",
        "--n 4 --k 2 --q 9 --erasures",
        "--code repetition --n 6 --k 2 --q 3 --erasures",
        "--code bch --n 15 --k 7 --q 2",
        "--code reed-muller --n 16 --k 11 --q 2",
        "--code reed-muller --n 9 --k 3 --q 3",
        "--code hermitian --n 8 --k 3 --q 4",
        "--code garcia-stichtenoth --n 8 --k 2 --q 4"
      })
  void aSmallCoreIsProvedFromEndToEnd(String core) {
    assertThat(proveAll(core)).containsEntry("chain.first_word", "proved");
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--n 255 --k 239 --q 256",
        "--preset dvb",
        "--n 7 --k 3 --q 11 --max-cycles 2000",
        "--n 15 --k 11 --q 16 --lanes 4 --output codeword",
        "--n 6 --k 2 --q 9 --interleave 2",
        "--code hamming --n 72 --k 64 --q 2 --lanes 72"
      })
  void aLargerCoreIsProvedButForTheChain(String core) {
    assertThat(proveAll(core)).containsEntry("chain.first_word", "skipped");
  }

  /** No invariants are known that show when these decoders' words leave. */
  @Tag("full")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--code hadamard --n 8 --k 3 --q 2",
        "--outer rs:3,1,4 --inner hamming:5,2,2",
        "--n 7 --k 2 --q 8 --radius 3"
      })
  void theRestAreAtLeastBounded(String core) {
    Proof proof = Proof.of(core + " --timeout 60 --allow-bounded");

    assertThat(proof.run().status()).as("%s", proof.verdicts()).isZero();
    proof
        .verdicts()
        .forEach(
            (name, verdict) -> {
              if (name.matches("(encoder|field)\\..*|.*(held_while_stalled|quiet_in_reset)")) {
                assertThat(verdict).as(name).isEqualTo("proved");
              }
            });
  }

  /** Tiny cores are proved without the schedule invariants, so they would not show their loss. */
  @Test
  void theScheduleInvariantsAreFound() {
    Proof proof = Proof.of("--n 7 --k 3 --q 8 --only decoder.no_word_lost --timeout 60");

    assertThat(proof.verdicts()).containsEntry("decoder.no_word_lost", "proved");
  }

  /** It opens its input a cycle later than a pipeline does. */
  @Test
  void aListDecoderIsNotAccusedOfDeadlock() {
    Proof proof = Proof.of("--n 7 --k 2 --q 8 --radius 3 --only decoder.takes_input --timeout 5");

    assertThat(proof.verdicts().get("decoder.takes_input")).isIn("proved", "bounded", "timed_out");
  }

  private static Map<String, String> proveAll(String core) {
    Proof proof = Proof.of(core + PATIENT);
    Map<String, String> verdicts = proof.verdicts();

    assertThat(proof.outcome()).as("%s", verdicts).isEqualTo("proved");
    assertThat(proof.run().status()).isZero();
    for (String top : List.of("encoder", "decoder")) {
      for (String rule :
          List.of("held_while_stalled", "quiet_in_reset", "no_word_lost", "no_word_invented")) {
        assertThat(verdicts).containsEntry(top + "." + rule, "proved");
      }
    }
    return verdicts;
  }
}
