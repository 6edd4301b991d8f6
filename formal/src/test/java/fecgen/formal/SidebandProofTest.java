package fecgen.formal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.CoreFiles;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.field.Field;
import fecgen.model.rs.ReedSolomon;
import fecgen.tools.Progress;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class SidebandProofTest {
  @Test
  void theHarnessFollowsThePortLayout() {
    Core core =
        Core.of(ReedSolomon.systematic(Field.ofOrder(4), 3, 1), CoreOptions.DEFAULTS)
            .withSideband("id", 2);
    Prover prover =
        new Prover(core, CoreFiles.generated(core), List.of("encoder.held_while_stalled"));

    assertThat(prover.files().values())
        .anyMatch(
            file -> new String(file, UTF_8).matches("(?s)// \\w+_prove_encoder:.*m_axis_tid.*"));
    assertThat(prover.run(Duration.ofMinutes(2), Progress.NONE).findings())
        .isNotEmpty()
        .allMatch(finding -> finding.verdict() == Verdict.PROVED);
  }
}
