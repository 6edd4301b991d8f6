package fecgen.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.Received;
import fecgen.model.internal.LongStep;
import fecgen.model.internal.spec.CodeOptions;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SlowWorkTest {
  @Test
  void theEstimateFollowsFromTheShareDone() {
    assertThat(SlowWork.describe("solving", 0.25, 10))
        .isEqualTo("solving: 25% done, about 30 s left in this step ...");
    assertThat(SlowWork.describe("solving", 0.01, 6)).contains("about 10 min left");
    assertThat(SlowWork.describe("solving", 0, 6)).isEqualTo("solving, for 6 s so far ...");
  }

  @Test
  @Timeout(120)
  void aStepThatGoesOnIsReportedWithItsInnerProgress() throws InterruptedException {
    var err = new ByteArrayOutputStream();
    var terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            false);
    try (var unusedWatch = new SlowWork(terminal);
        var unusedBatch = LongStep.begin("decoding", 1);
        var step = LongStep.begin("solving", 2, 1 << 30, LongStep.Cost.RISING)) {
      step.advance();
      while (!err.toString(UTF_8).endsWith("\n")) {
        Thread.sleep(50);
      }
    }
    assertThat(err.toString(UTF_8)).startsWith("fecgen: solving: 25% done, about ");
    assertThat(LongStep.running()).isEmpty();
  }

  @Test
  void aLongWordShowsItsSteps() {
    var code = CodeOptions.parse("--form evaluation --n 6561 --k 100 --q 6561").toCode();
    var word = Received.of(new Random(1).ints(6561, 0, 6561).toArray());
    var decoding = CompletableFuture.supplyAsync(() -> code.decoder().decode(word));
    Set<String> seen = new HashSet<>();
    while (!decoding.isDone()) {
      LongStep.running().stream()
          .filter(step -> step.share() > 0)
          .forEach(step -> seen.add(step.doing()));
    }
    assertThat(seen).contains("solving the key equation");
  }
}
