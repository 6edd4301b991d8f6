package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tools that die or hang, and signals, met by real fecgen processes. */
class ToolFaultsTest {
  private static final String CODE = " --k 3 --q 7 --points 0..6";
  private static final String ENCODE = "exec fecgen encode --engine rtl -o out" + CODE;
  private static final String ENDLESS_WORDS = " --format raw /dev/zero";
  private static final String OWN_CACHE = "export FECGEN_CACHE=$MARKS/cache; ";
  private static final String SYNTH = "exec fecgen synth --device hx8k --out out" + CODE;
  private static final String HANG = "touch half-written; sleep 600 & wait";

  @TempDir Path home;

  /** A tool that tells its version, and then does as the script says. */
  private void standIn(String tool, String script) throws Exception {
    Session.install(home, tool, "case $1 in --version | -V) echo 5.006; exit ;; esac\n" + script);
  }

  /** Builds the simulator, so that the test meets only its run. */
  private static void warmTheCache() {
    assertThat(Run.fed("1 2 3", "encode --engine rtl" + CODE).out()).isEqualTo("1 6 3 6 1 2 2\n");
  }

  private boolean hasOutput() {
    File[] files = home.resolve("work").toFile().listFiles(file -> file.length() > 0);
    return files != null && files.length > 0;
  }

  @AfterEach
  void nothingIsLeft() {
    assertThat(home.resolve("work")).isEmptyDirectory();
    assertThat(home.resolve("tmp")).isEmptyDirectory();
    Path builds = home.resolve("cache/builds");
    if (Files.exists(builds)) {
      assertThat(builds).isDirectoryNotContaining("glob:**/unfinished-*");
    }
  }

  @Test
  void aKilledToolIsNamedAndItsOrphansAreEnded() throws Exception {
    standIn("verilator", "sleep 600 & sleep 3; kill -KILL $$");
    Shell shell =
        Session.run(
            home,
            OWN_CACHE
                + "fecgen generate --out ../core"
                + CODE
                + " >/dev/null; exec fecgen cosim --rtl ../core"
                + CODE);
    assertThat(shell.output())
        .startsWith("fecgen: verilator was killed by signal 9.\nIts log is ")
        .doesNotContain("does not compile");
    assertThat(shell.status()).isEqualTo(1);
  }

  @Test
  void aHungToolTimesOutEvenIfItIgnoresSigterm() throws Exception {
    standIn("verilator", "trap '' TERM; " + HANG);
    Shell shell = Session.run(home, OWN_CACHE + "FECGEN_TIMEOUT=2 " + ENCODE + " <<<'1 2 3'");
    assertThat(shell.output())
        .startsWith("fecgen: verilator timed out after 2 s and was stopped.")
        .contains("set FECGEN_TIMEOUT");
    assertThat(shell.status()).isEqualTo(1);
  }

  @Tag("full")
  @Test
  void aBadTimeoutIsRefused() throws Exception {
    Shell shell = Session.run(home, "FECGEN_TIMEOUT=1h exec fecgen doctor");
    assertThat(shell.output()).startsWith("fecgen: FECGEN_TIMEOUT must be a whole number");
    assertThat(shell.status()).isEqualTo(2);
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"KILL, was killed by signal 9", "STOP, timed out after 6 s"})
  void aSimulatorThatDiesOrFreezesIsNamed(String signal, String complaint) throws Exception {
    warmTheCache();
    try (var session = new Session(home, "FECGEN_TIMEOUT=6 " + ENCODE + ENDLESS_WORDS)) {
      session.signalChild(signal, "simulator");
      Shell shell = session.finish();
      assertThat(shell.output()).startsWith("fecgen: simulator " + complaint);
      assertThat(shell.status()).isEqualTo(1);
    }
  }

  private static void stop(Session session, String how, int status) throws Exception {
    if (how.equals("Ctrl-C")) {
      session.signalAll("INT");
    } else {
      session.signal("TERM");
    }
    Shell shell = session.finish();
    assertThat(shell.status()).isEqualTo(status);
    assertThat(shell.output().lines().filter(line -> !line.endsWith("...")))
        .containsExactly("fecgen: interrupted.");
  }

  @ParameterizedTest
  @CsvSource({"Ctrl-C, 130", "SIGTERM, 143"})
  void aSignalDuringABuild(String how, int status) throws Exception {
    try (var session = new Session(home, OWN_CACHE + ENCODE + " <<<'1 2 3'")) {
      session.awaitCompiler();
      stop(session, how, status);
    }
    assertThat(home.resolve("cache/builds")).isEmptyDirectory();
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"Ctrl-C, 130", "SIGTERM, 143"})
  void aSignalDuringASimulation(String how, int status) throws Exception {
    warmTheCache();
    try (var session = new Session(home, ENCODE + ENDLESS_WORDS)) {
      session.await(this::hasOutput);
      stop(session, how, status);
    }
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"Ctrl-C, 130", "SIGTERM, 143"})
  void aSignalDuringACosimulation(String how, int status) throws Exception {
    String cosim = "exec fecgen cosim --words 1000000000 --junit report.xml" + CODE;
    try (var session = new Session(home, cosim)) {
      session.awaitChild("simulator");
      stop(session, how, status);
    }
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"Ctrl-C, 130", "SIGTERM, 143"})
  void aSignalDuringSynthesis(String how, int status) throws Exception {
    try (var session = new Session(home, OWN_CACHE + SYNTH)) {
      session.await(() -> home.resolve("cache/logs").toFile().exists());
      session.awaitChild("yosys");
      stop(session, how, status);
    }
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"kill -KILL $$, was killed by signal 9", HANG + ", timed out after 3 s"})
  void aSynthesisToolThatDiesOrHangsIsNamed(String script, String complaint) throws Exception {
    standIn("yosys", script);
    Shell shell = Session.run(home, OWN_CACHE + "FECGEN_TIMEOUT=3 " + SYNTH);
    assertThat(shell.output()).contains("fecgen: yosys " + complaint);
    assertThat(shell.status()).isEqualTo(1);
  }
}
