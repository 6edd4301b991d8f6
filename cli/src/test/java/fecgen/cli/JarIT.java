package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, copied away from the checkout, as a real process. */
class JarIT {
  @TempDir Path folder;

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(Path.of("target/fecgen.jar"), folder.resolve("fecgen.jar"));
  }

  private Shell run(String script) throws Exception {
    return Shell.run(folder, "fecgen() { \"$JAVA\" -Xmx32m -jar fecgen.jar \"$@\"; }\n" + script);
  }

  @Test
  void holdsEverythingThatItNeeds() throws Exception {
    Shell shell =
        run(
            """
            set -e
            fecgen generate --preset dmr --name a --out core
            fecgen curve --preset dmr --words 10 --out c.svg
            echo 1 2 3 | fecgen encode --engine rtl --k 3 --q 7 --points 0..6
            """);
    assertThat(shell.output()).endsWith("1 6 3 6 1 2 2\n").doesNotContain("SLF4J");
    assertThat(folder.resolve("core/rtl/a_decoder.v")).isNotEmptyFile();
  }

  @Test
  void newerJavasNeedNotWarnOfTheSerialLibrary() throws IOException {
    try (var jar = new JarFile("target/fecgen.jar")) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Enable-Native-Access"))
          .isEqualTo("ALL-UNNAMED");
    }
  }

  @Test
  void streamsMoreThanItsHeap() throws Exception {
    Shell shell =
        run(
            "c='--n 255 --k 253 --q 256 --format raw'; head -c 64000000 /dev/zero | fecgen encode $c | fecgen decode $c | wc -c");
    assertThat(shell.output().strip()).isEqualTo("64000000");
  }

  @Test
  void endsQuietlyWhenThePipeCloses() throws Exception {
    Shell shell =
        run(
            "yes 1 2 3 2>/dev/null | fecgen encode --k 3 --q 7 --points 0..6 | head -1; exit ${PIPESTATUS[1]}");
    assertThat(shell).isEqualTo(new Shell(141, "1 6 3 6 1 2 2\n"));
  }

  @Test
  void leavesNothingWhenSpaceRunsOut() throws Exception {
    Shell shell =
        run(
            "ulimit -f 1; head -c 9000 /dev/zero | fecgen encode --preset dvb --format raw -o out; fecgen generate --preset dvb --out core");
    assertThat(shell.status()).isEqualTo(2);
    assertThat(shell.output())
        .contains("cannot write out: ", "cannot write core: ")
        .hasLineCount(2);
    assertThat(folder.toFile().list()).containsExactly("fecgen.jar");
  }

  @Test
  void leavesNothingWhenStopped() throws Exception {
    run(
        """
        "$JAVA" -jar fecgen.jar encode --preset dvb --format raw /dev/zero -o out &
        until [[ -n $(find . -name '.fecgen-*' -size +0) ]]; do sleep 0.05; done
        kill $! && wait
        """);
    assertThat(folder.toFile().list()).containsExactly("fecgen.jar");
  }

  @Test
  void seesTheInputBehindARedirection() throws Exception {
    Shell shell =
        run(
            "echo 1 2 3 >in; c='--n 7 --k 3 --q 8'; fecgen encode $c -o in <in; fecgen encode $c in >>in");
    assertThat(shell.output().lines())
        .hasSize(2)
        .allMatch(line -> line.contains("the output is the input"));
    assertThat(folder.resolve("in")).hasContent("1 2 3");
  }

  @Test
  void aMissingToolIsStatusThree() throws Exception {
    assertThat(run("fecgen doctor --json").output()).startsWith("{\"ready\": true");
    for (String command :
        new String[] {"doctor", "encode --engine rtl --n 7 --k 3 --q 8 <<<'1 2 3'"}) {
      Shell shell = run("PATH=/nowhere FECGEN_CACHE=cache fecgen " + command);
      assertThat(shell.status()).isEqualTo(3);
      assertThat(shell.output()).contains("apt-get install verilator");
    }
  }

  @Test
  void bashCompletesValues() throws Exception {
    Shell shell =
        run(
            """
            source <(fecgen completion)
            try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"; _complete_fecgen 2>/dev/null; echo "${COMPREPLY[@]}"; }
            try fecgen gen
            try fecgen info --preset kp
            try fecgen decode --format r
            """);
    assertThat(shell.output().lines().map(String::strip)).containsExactly("generate", "kp4", "raw");
  }
}
