package fecgen.formal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fecgen.tools.Scratch;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The temporary folder in which the tools run. */
final class Workspace implements AutoCloseable {
  private final Path root;
  private final Scratch scratch;

  Workspace(Map<String, byte[]> files) {
    try {
      scratch = Scratch.folder("fecgen-prove-");
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make a temporary folder: " + e.getMessage(), e);
    }
    root = scratch.path();
    files.forEach(this::write);
  }

  Path path(String name) {
    return root.resolve(name);
  }

  void write(String name, byte[] content) {
    try {
      Files.createDirectories(path(name).resolveSibling(""));
      Files.write(path(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + path(name) + ": " + e.getMessage(), e);
    }
  }

  String read(String name) {
    try {
      return Files.readString(path(name), ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path(name) + ": " + e.getMessage(), e);
    }
  }

  /** What the tool printed, or nothing if it had to be stopped. */
  Optional<String> run(Tool tool, List<String> arguments, Deadline deadline) {
    try {
      Subprocess.of(tool)
          .arguments(arguments)
          .directory(root)
          .timeout(deadline.left().plusMillis(1))
          .run(path(tool.executable() + ".log"));
      return Optional.of(logOf(tool));
    } catch (ToolFailedException e) {
      if (deadline.hasPassed()) {
        return Optional.empty();
      }
      throw withoutLog(tool, e);
    }
  }

  /** What the tool's last run printed, even if it was stopped. */
  String logOf(Tool tool) {
    return read(tool.executable() + ".log");
  }

  void forgetLogOf(Tool tool) {
    write(tool.executable() + ".log", new byte[0]);
  }

  /** The log goes with the workspace, so the message keeps only the cause. */
  private ToolFailedException withoutLog(Tool tool, ToolFailedException failure) {
    String problem = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    return new ToolFailedException(
        tool.executable(), problem.substring(tool.executable().length()).strip(), null);
  }

  @Override
  public void close() {
    scratch.close();
  }
}
