package fecgen.tools;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds programs on the PATH, be they a {@link Tool} or one that only some boards need. */
public final class Programs {
  private Programs() {}

  public static Optional<Path> find(String executable) {
    return findIn(System.getenv().getOrDefault("PATH", ""), executable);
  }

  static Optional<Path> findIn(String searchPath, String executable) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(searchPath)
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, executable).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }
}
