package fecgen.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubprocessTest {
  private static final String START_A_CHILD = "sleep 600 & echo $! > child; wait";

  @TempDir Path folder;

  private static Subprocess script(String text) {
    return Subprocess.of(Path.of("/bin/sh")).arguments("-c", text);
  }

  @Test
  void argumentsStayText() {
    String odd = "a b; $(date) 'c\" *";
    assertThat(script("printf %s \"$0\"").arguments(odd).output()).isEqualTo(odd);
  }

  @Test
  void aFailureNamesTheToolTheCauseAndTheLog() {
    Path log = folder.resolve("my log");
    assertThatThrownBy(() -> script("echo a; echo 'ERROR: no top' >&2; echo b; exit 4").run(log))
        .isInstanceOf(ToolFailedException.class)
        .hasMessage("sh failed with exit status 4: ERROR: no top\nIts log is " + log);
    assertThat(log).hasContent("a\nERROR: no top\nb\n");
  }

  @Test
  void aKilledToolIsNamedAsSuch() {
    assertThatThrownBy(() -> script("kill -9 $$").output())
        .hasMessage("sh was killed by signal 9.");
  }

  @Test
  void aTimeOutKillsTheChildrenToo() throws Exception {
    Subprocess hung = script(START_A_CHILD).directory(folder).timeout(Duration.ofSeconds(1));
    assertThatThrownBy(hung::output).hasMessageContaining("timed out after 1 s");
    assertChildDies();
  }

  @Test
  void theEndOfTheJvmKillsTheChildren() throws Exception {
    Subprocess.of(Path.of(System.getProperty("java.home"), "bin", "java"))
        .arguments("-cp", System.getProperty("java.class.path"), Quitter.class.getName())
        .directory(folder)
        .run(folder.resolve("log"));
    assertChildDies();
  }

  /** Exits while a program that it started is running. */
  public static final class Quitter {
    public static void main(String[] arguments) throws Exception {
      script(START_A_CHILD).start(Path.of("errors"));
      while (Path.of("child").toFile().length() == 0) {
        Thread.sleep(10);
      }
      System.exit(0);
    }

    private Quitter() {}
  }

  private void assertChildDies() throws Exception {
    long child = Long.parseLong(Files.readString(folder.resolve("child")).strip());
    for (int tries = 0; tries < 1000 && isRunning(child); tries++) {
      Thread.sleep(10);
    }
    assertThat(isRunning(child)).isFalse();
  }

  /** A dead process that nobody has reaped yet is still listed, but has no command. */
  private static boolean isRunning(long pid) {
    return ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent();
  }

  @Test
  void aReadThatWaitsTooLongEndsTheProgram() throws Exception {
    Subprocess mute = script(START_A_CHILD).directory(folder).timeout(Duration.ofSeconds(1));
    try (RunningProcess process = mute.start(folder.resolve("log"))) {
      assertThat(process.output().read()).isEqualTo(-1);
      assertThatThrownBy(process::finish).hasMessageContaining("timed out after 1 s");
    }
    assertChildDies();
  }

  @Test
  void soDoesAWrite() {
    Subprocess deaf = script("exec sleep 600").timeout(Duration.ofSeconds(1));
    try (RunningProcess process = deaf.start(folder.resolve("log"))) {
      assertThatThrownBy(() -> process.input().write(new byte[1 << 22]))
          .isInstanceOf(IOException.class);
      assertThatThrownBy(process::finish).hasMessageContaining("timed out after 1 s");
    }
  }

  @Test
  void aProgramThatNobodyWaitsForMayIdle() throws Exception {
    Subprocess echo = script("exec cat").timeout(Duration.ofSeconds(2));
    try (RunningProcess process = echo.start(folder.resolve("log"))) {
      Thread.sleep(4000);
      process.input().write('a');
      process.finish();
      assertThat(process.output()).hasContent("a");
    }
  }

  @Test
  void onlyAToolThatWasStoppedFromOutsideClearsItsInput() {
    Map<String, Boolean> stopped =
        Map.of(
            "kill -KILL $$", true,
            "echo '%Error: Verilator threw signal 9.'; exit 255", true,
            "ulimit -c 0; kill -SEGV $$", false,
            "exit 1", false);
    stopped.forEach(
        (text, expected) ->
            assertThatThrownBy(() -> script(text).output())
                .isInstanceOfSatisfying(
                    ToolFailedException.class,
                    e -> assertThat(e.wasStopped()).as(text).isEqualTo(expected)));
  }

  @Test
  void theUsersTimeoutHasLimits() {
    Duration usual = Duration.ofHours(1);
    assertThat(TimeLimit.parse("", usual)).isEqualTo(usual);
    assertThat(TimeLimit.parse("1", usual)).hasSeconds(1);
    assertThat(TimeLimit.parse("999999999", usual)).hasSeconds(999_999_999);
    for (String bad : List.of("0", "-1", "1000000000", "1.5")) {
      assertThatThrownBy(() -> TimeLimit.parse(bad, usual))
          .hasMessageContaining("from 1 to 999999999");
    }
  }

  @Test
  void aStartedProgramHasPipes() throws Exception {
    try (RunningProcess upper = script("tr a-z A-Z").start(folder.resolve("log"))) {
      upper.input().write("word".getBytes(UTF_8));
      upper.finish();
      assertThat(upper.output()).hasContent("WORD");
    }
  }
}
