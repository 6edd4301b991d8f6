package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.tools.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/**
 * A Bash script that runs real fecgen processes, in a Linux session of its own. A signal can then
 * reach them all, as Ctrl-C does, and a process that outlives them can be found.
 */
final class Session implements AutoCloseable {
  private static final String LAUNCHER =
      """
      exec "$JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xmx512m \\
        -Djava.io.tmpdir="$TMPDIR" fecgen.cli.Main "$@"
      """;

  private final Process process;
  private final Path log;

  /** It runs in {@code home}/work, with {@code home}/tmp for temporary files. */
  Session(Path home, String script) throws IOException {
    Path launcher = home.resolve("bin/fecgen");
    if (!Files.exists(launcher)) {
      install(home, "fecgen", LAUNCHER);
    }
    log = Files.createTempFile(home, "output", ".log");
    // A background job inherits an ignored SIGINT, and the tests may be one.
    var builder =
        new ProcessBuilder("setsid", "env", "--default-signal=INT", "bash", "-c", script)
            .directory(Files.createDirectories(home.resolve("work")).toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    var environment = builder.environment();
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    environment.put("TMPDIR", Files.createDirectories(home.resolve("tmp")).toString());
    environment.put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    environment.put("LC_ALL", "C.UTF-8");
    environment.put("MARKS", home.toString());
    process = builder.start();
    process.getOutputStream().close();
  }

  static Shell run(Path home, String script) throws Exception {
    try (var session = new Session(home, script)) {
      return session.finish();
    }
  }

  /** Puts a program first on the PATH of sessions in {@code home}. */
  static void install(Path home, String name, String script) throws IOException {
    Path file = Files.createDirectories(home.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/bash\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  /** To the script's own process, which {@code exec} makes fecgen's. */
  void signal(String name) throws Exception {
    send(name, process.pid());
  }

  void signalAll(String name) throws Exception {
    send(name, -process.pid());
  }

  /** Waits for a process of that name to appear first. */
  void signalChild(String name, String program) throws Exception {
    send(name, awaitChild(program));
  }

  private static void send(String name, long target) throws Exception {
    Process kill = new ProcessBuilder("bash", "-c", "kill -" + name + " -- " + target).start();
    assertThat(kill.waitFor()).isZero();
  }

  /** Until C++ is being compiled. GCC has a child for that, and clang does it itself. */
  void awaitCompiler() throws Exception {
    await(
        () ->
            members().stream()
                .anyMatch(
                    member ->
                        member.name().equals("cc1plus")
                            || ProcessHandle.of(member.pid())
                                .flatMap(process -> process.info().commandLine())
                                .filter(line -> line.matches("\\S*clang.* -c .*"))
                                .isPresent()));
  }

  long awaitChild(String program) throws Exception {
    long[] found = {0};
    await(
        () -> {
          members().stream()
              .filter(member -> member.name().equals(program))
              .forEach(member -> found[0] = member.pid());
          return found[0] != 0;
        });
    return found[0];
  }

  void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertThat(process.isAlive() && tries < 6000)
          .as("still running, after: %s", Files.readString(log))
          .isTrue();
      Thread.sleep(50);
    }
  }

  /** Waits for the end, at which no process and no stack trace may be left. */
  Shell finish() throws Exception {
    assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the script ends").isTrue();
    assertThat(members()).as("stray processes").isEmpty();
    String output = Files.readString(log);
    assertThat(output).doesNotContain("Exception", "\tat ", "internal error");
    return new Shell(process.exitValue(), output);
  }

  /** After SIGKILL nothing can tidy up, so the tools must end by themselves. */
  void awaitOrphans() throws Exception {
    for (int tries = 0; tries < 3000 && !members().isEmpty(); tries++) {
      Thread.sleep(100);
    }
    assertThat(members()).as("stray processes").isEmpty();
  }

  private record Member(long pid, String name) {}

  private List<Member> members() throws IOException {
    return Folders.list(Path.of("/proc")).stream()
        .filter(folder -> folder.getFileName().toString().matches("\\d+"))
        .<Member>mapMulti(
            (folder, members) -> {
              try {
                // proc(5): pid (name) state parent group session ...
                String stat = Files.readString(folder.resolve("stat"));
                int close = stat.lastIndexOf(')');
                String[] fields = stat.substring(close + 2).split(" ", 5);
                if (Long.parseLong(fields[3]) == process.pid() && !fields[0].matches("[ZX]")) {
                  members.accept(
                      new Member(
                          Long.parseLong(folder.getFileName().toString()),
                          stat.substring(stat.indexOf('(') + 1, close)));
                }
              } catch (IOException e) {
                // It has just ended.
              }
            })
        .toList();
  }

  @Override
  public void close() throws IOException {
    for (Member member : members()) {
      ProcessHandle.of(member.pid()).ifPresent(ProcessHandle::destroyForcibly);
    }
  }
}
