package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProveCommandTest {
  private static final String SMALL = "--n 3 --k 1 --q 4";

  @TempDir Path folder;

  @Test
  void theTableGivesEachResultAndTheTotals() {
    Run run = Run.of("prove --n 255 --k 239 --q 256 --only gf_mul,encoder.quiet_in_reset");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsPattern("encoder.quiet_in_reset +proved")
        .containsPattern("field.gf_mul +proved")
        .endsWith("rs_255_239_256: 2 proved.\n");
  }

  @Test
  void aBoundedResultIsNoSuccessUnlessAllowed() {
    String options = "--n 7 --k 3 --q 8 --only chain.every_word --timeout 3";
    Proof strict = Proof.of(options);

    assertThat(strict.verdicts()).containsEntry("chain.every_word", "bounded");
    assertThat(strict.rows().get("chain.every_word").get("cycles").getAsInt()).isPositive();
    assertThat(strict.outcome()).isEqualTo("incomplete");
    assertThat(strict.run().status()).isEqualTo(1);
    assertThat(Run.of("prove --allow-bounded " + options).status()).isZero();
  }

  @Test
  void whatIsAskedForAndCannotBeStatedIsNoSuccess() {
    Proof proof = Proof.of("--preset hqc-128 --only chain.first_word");

    assertThat(proof.verdicts()).containsEntry("chain.first_word", "unchecked");
    assertThat(proof.run().status()).isEqualTo(1);
  }

  @Test
  void theFolderKeepsWhatWasChecked() {
    Path out = folder.resolve("it's a proof");

    assertThat(Run.of("prove --only field.gf_mul " + SMALL, "--out", out).status()).isZero();
    assertThat(out.resolve("rtl/rs_3_1_4_gf_scale.v")).isNotEmptyFile();
    assertThat(out.resolve("harness")).isNotEmptyDirectory();
  }

  @Test
  void aGeneratedCoreIsNeverGivenUpForProofs() throws IOException {
    assertThat(Run.of("generate " + SMALL, "--out", folder).status()).isZero();
    String sheet = Files.readString(folder.resolve("README.md"));

    Run run = Run.of("prove --force " + SMALL, "--out", folder);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("holds a generated core");
    assertThat(folder.resolve("README.md")).hasContent(sheet);
  }

  @ParameterizedTest
  @CsvSource({
    "--only nothing, names no property",
    "--only nothing, decoder.no_word_lost",
    "--timeout 0, --timeout takes 1 to",
    "--timeout 1000001, --timeout takes 1 to",
    "--rtl no-such-folder, no-such-folder"
  })
  void badOptionsAreRefused(String options, String complaint) {
    Run run = Run.of("prove " + SMALL + " " + options);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(complaint);
    assertThat(run.out()).isEmpty();
  }
}
