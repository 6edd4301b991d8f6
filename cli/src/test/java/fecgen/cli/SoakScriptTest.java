package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdicts of scripts/soak, against stand-ins for fecgen, ps and sleep. */
class SoakScriptTest {
  /** The run ends after SAMPLES calls of ps, whose figures are formulas in the call's number. */
  private static final String CHECKOUT =
      """
      mkdir bin scripts; cp "$ROOT/scripts/soak" scripts; : >calls; mkfifo over
      fake() { printf '#!/usr/bin/env bash\\n%s\\n' "$2" >"$1"; chmod +x "$1"; }
      fake fecgen 'echo $$ >pid; cat over; exit $STATUS'
      fake bin/sleep ''
      fake bin/ps '[[ -s pid ]] || exit 0
        echo >>calls; n=$(wc -l <calls); java=$(<pid)
        ((n <= SAMPLES)) || exit 0
        echo "$java 1 $((JAVA)) java"; echo "1 0 $((n * 9999)) simulator"
        echo "2 $java 3000 simulator"; echo "3 $java $((SIMULATOR)) simulator"
        ((n < SAMPLES)) || : >over'
      PATH=$PWD/bin:$PATH scripts/soak 5
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SAMPLES=8 STATUS=0 JAVA='n < 3 ? 70000 : 99000' SIMULATOR=3500; 0; Java +99000 +99000\\n(?s).*PASS
          SAMPLES=8 STATUS=0 JAVA='90000 + 4000 * n' SIMULATOR=3500;      1; Java +106000 +122000 +grew
          SAMPLES=8 STATUS=0 JAVA=90000 SIMULATOR='3000 + 100 * n';       1; simulator +3400 +3800 +grew
          SAMPLES=8 STATUS=1 JAVA=90000 SIMULATOR=3500;                   1; ^$
          SAMPLES=7 STATUS=0 JAVA=90000 SIMULATOR=3500;                   2; too short
          """)
  void judgesTheRun(String run, int status, String output) throws Exception {
    Shell shell = Shell.run(folder, "export " + run + "\n" + CHECKOUT);
    assertThat(shell.output()).containsPattern(output);
    assertThat(shell.status()).isEqualTo(status);
  }
}
