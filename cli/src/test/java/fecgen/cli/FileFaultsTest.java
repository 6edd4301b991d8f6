package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.tools.BuildCache;
import fecgen.tools.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Full disks, odd paths and a shared cache, met by real fecgen processes. Without privileges a disk
 * cannot be filled, so /dev/full stands for it in a stream, and {@code ulimit -f} in a file.
 */
class FileFaultsTest {
  private static final String CODE = " --k 3 --q 7 --points 0..6";
  private static final String ENCODE = "fecgen encode --engine rtl" + CODE + " <<<'1 2 3'";
  private static final String CODEWORD = "1 6 3 6 1 2 2\n";
  private static final String OWN_CACHE = "export FECGEN_CACHE=$MARKS/cache; ";

  /** Bash spells the last letters, which this JVM's locale may lack. */
  private static final String ODD =
      """
      set -e
      odd='a b "c" '\\''d'\\'' $HOME $(e) `f` #g %h; \\i:'$'\\xc3\\xa9\\xe7\\xac\\xa6'
      trap 'cd "$MARKS"; rm -rf work/*' EXIT
      mkdir "in $odd"; cd "in $odd"
      """;

  @TempDir Path home;

  private List<String> builds() throws Exception {
    return Folders.list(home.resolve("cache/builds")).stream()
        .map(entry -> entry.getFileName().toString().replaceAll("-.*", ""))
        .toList();
  }

  /** Gives the test's cache the harness, which takes far longer to build than a small core. */
  private void seedTheCache() throws Exception {
    assertThat(Run.fed("1 2 3", "encode --engine rtl" + CODE).out()).isEqualTo(CODEWORD);
    for (Path entry : Folders.list(BuildCache.standard().root().resolve("builds"))) {
      if (entry.getFileName().toString().startsWith("harness-")) {
        Path copy = home.resolve("cache/builds").resolve(entry.getFileName());
        Files.createDirectories(copy);
        for (Path file : Folders.list(entry)) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
      }
    }
  }

  @Test
  void aFullStreamIsNamed() throws Exception {
    Shell shell =
        Session.run(
            home,
            "encode() { fecgen encode"
                + CODE
                + " \"$@\" <<<'1 2 3'; echo $? >&2; }; encode >/dev/full; encode -o /dev/full");
    assertThat(shell.output().lines())
        .containsExactly(
            "fecgen: cannot write standard output: No space left on device. Free some space there.",
            "2",
            "fecgen: cannot write /dev/full: No space left on device. Free some space there.",
            "2");
  }

  @Tag("full")
  @Test
  void aFullDiskLeavesTheOldOutputAsItWas() throws Exception {
    Path work = Files.createDirectories(home.resolve("work"));
    Files.writeString(work.resolve("words"), "old");
    assertThat(Run.of("generate" + CODE + " --out", work.resolve("core")).status()).isZero();
    Shell shell =
        Session.run(
            home,
            """
            cp -a . ../before; ulimit -f 8
            fecgen encode --preset dvb --format raw /dev/zero -o words; echo $?
            fecgen generate --preset dmr --out core; echo $?
            diff -r . ../before
            """);
    assertThat(shell.output().lines())
        .containsExactly(
            "fecgen: cannot write words: File too large.",
            "2",
            "fecgen: cannot write core: File too large.",
            "2");
    assertThat(shell.status()).isZero();
  }

  @Test
  void aFullCacheIsNamedAndKeepsNothing() throws Exception {
    Shell shell = Session.run(home, OWN_CACHE + "ulimit -f 1; exec " + ENCODE);
    assertThat(shell.output())
        .startsWith("fecgen: cannot write to the build cache " + home.resolve("cache"))
        .contains("FECGEN_CACHE")
        .hasLineCount(1);
    assertThat(shell.status()).isEqualTo(2);
    assertThat(builds()).isEmpty();
  }

  @Tag("full")
  @Test
  void aCacheThatFillsUnderAToolWorksOnceThereIsRoom() throws Exception {
    seedTheCache();
    for (int kibibytes : new int[] {12, 100}) {
      Shell shell =
          Session.run(home, OWN_CACHE + "ulimit -c 0 -f " + kibibytes + "; exec " + ENCODE);
      assertThat(shell.output())
          .startsWith("fecgen: ")
          .containsPattern("File (size|too)|signal 25");
      assertThat(shell.status()).isIn(1, 2);
      assertThat(builds()).containsOnly("harness");
    }
    assertThat(Session.run(home, OWN_CACHE + ENCODE)).isEqualTo(new Shell(0, CODEWORD));
    assertThat(home.resolve("tmp")).isEmptyDirectory();
  }

  @Tag("full")
  @Test
  void aFullDiskDuringSynthesisIsNamed() throws Exception {
    Shell shell =
        Session.run(
            home, OWN_CACHE + "ulimit -f 1; exec fecgen synth --device hx8k --out out" + CODE);
    assertThat(shell.output()).contains("a working file in " + home.resolve("tmp"), "too large");
    assertThat(shell.status()).isEqualTo(2);
    assertThat(home.resolve("tmp")).isEmptyDirectory();
    assertThat(home.resolve("work")).isEmptyDirectory();
  }

  @Tag("full")
  @Test
  void runsShareACacheThoughOneIsKilledWhileItBuilds() throws Exception {
    seedTheCache();
    try (var killed = new Session(home, OWN_CACHE + "exec " + ENCODE);
        var first = new Session(home, OWN_CACHE + "exec " + ENCODE);
        var second = new Session(home, OWN_CACHE + "exec " + ENCODE)) {
      // Whoever is first to finish spares the others a build, so hold two back.
      first.signal("STOP");
      second.signal("STOP");
      killed.awaitCompiler();
      first.signal("CONT");
      second.signal("CONT");
      killed.signal("KILL");
      assertThat(first.finish()).isEqualTo(new Shell(0, CODEWORD));
      assertThat(second.finish()).isEqualTo(new Shell(0, CODEWORD));
      killed.awaitOrphans();
    }
    assertThat(builds()).containsOnlyOnce("simulator", "unfinished");
    assertThat(Session.run(home, OWN_CACHE + ENCODE)).isEqualTo(new Shell(0, CODEWORD));
  }

  @Test
  void oddPathsWorkForFilesAndBenches() throws Exception {
    Shell shell =
        Session.run(
            home,
            ODD
                + """
                fecgen generate CODE --out "$odd" >/dev/null
                make -s -C "$odd/tb" SIM=icarus | tail -1
                echo 1 2 3 >"$odd.in"
                fecgen encode CODE "$odd.in" -o "$odd.out"
                cat "$odd.out"
                """
                    .replace(" CODE", CODE));
    assertThat(shell).isEqualTo(new Shell(0, "PASS\n" + CODEWORD));
  }

  @Tag("full")
  @Test
  void oddPathsWorkForEveryTool() throws Exception {
    Shell shell =
        Session.run(
            home,
            ODD
                + """
                export FECGEN_CACHE="$PWD/cache $odd"
                fecgen generate CODE --out "$odd"
                fecgen cosim CODE --rtl "$odd" --words 50 --junit "$odd.xml"
                make -s -C "$odd/tb" SIM=verilator
                fecgen synth CODE --device hx8k --only encoder --seeds 1 --out "synth $odd"
                ls "$FECGEN_CACHE/builds" "$odd.xml" "synth $odd/logs"
                """
                    .replace(" CODE", CODE));
    assertThat(shell.output()).contains("\nPASS\n", "simulator-");
    assertThat(shell.status()).isZero();
  }

  /** The launcher picks a locale; {@code java -jar} cannot. */
  @Tag("full")
  @Test
  void aPathThatTheLocaleCannotSpellIsExplained() throws Exception {
    for (String line :
        List.of("fecgen generate" + CODE + " --out $e", "FECGEN_CACHE=$e " + ENCODE)) {
      Shell shell = Session.run(home, "e=$'\\xc3\\xa9'; export LC_ALL=C; " + line);
      assertThat(shell.output()).contains("LC_ALL=C.UTF-8");
      assertThat(shell.status()).isEqualTo(2);
    }
    assertThat(home.resolve("work")).isEmptyDirectory();
  }

  /** It needs a mount namespace of its own, which not every system gives to users. */
  @Tag("full")
  @Test
  void aReadOnlyFileSystemIsCalledThat() throws Exception {
    String script =
        """
        mkdir ro; echo old >ro/old
        unshare -rm bash -c '
          mount --bind -o ro ro ro
          for out in ro/old ro/new; do fecgen encode --preset dmr -o $out </dev/null; done
          fecgen generate --preset dmr --out ro/core'
        """;
    assertThat(Session.run(home, script).output().lines())
        .hasSize(3)
        .allMatch(line -> line.endsWith(": Read-only file system."));
  }
}
