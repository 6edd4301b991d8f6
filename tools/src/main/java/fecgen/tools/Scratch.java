package fecgen.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file or folder that is deleted when it is closed, and when a signal stops the JVM. */
public final class Scratch implements AutoCloseable {
  /** Another thread may still be adding files while the JVM stops. */
  private static final int ATTEMPTS = 3;

  private final Path path;

  private Scratch(Path path) {
    this.path = path;
  }

  /** A new folder among the system's temporary files. */
  public static Scratch folder(String prefix) throws IOException {
    return at(Files.createTempDirectory(prefix));
  }

  static Scratch at(Path path) {
    var scratch = new Scratch(path);
    Shutdown.add(scratch);
    return scratch;
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    delete();
    Shutdown.forget(this);
  }

  void delete() {
    for (int attempt = 0; attempt < ATTEMPTS && Files.exists(path); attempt++) {
      try {
        Folders.delete(path);
      } catch (IOException e) {
        // Leftover scratch files must not hide the result.
      }
    }
  }
}
