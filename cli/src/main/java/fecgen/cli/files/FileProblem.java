package fecgen.cli.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A failure to read or write, worded for the user. */
public final class FileProblem extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  private FileProblem(String action, Object file, IOException cause) {
    super("cannot " + action + " " + file + ": " + reasonFor(cause) + "." + wayOut(cause), cause);
  }

  public static FileProblem reading(Object file, IOException cause) {
    return new FileProblem("read", file, cause);
  }

  public static FileProblem writing(Object file, IOException cause) {
    return new FileProblem("write", file, cause);
  }

  /** For a failure that no command has put a name to, as among the tools' working files. */
  public static FileProblem inScratch(IOException cause) {
    return cause instanceof FileSystemException problem && problem.getFile() != null
        ? new FileProblem("use", problem.getFile(), cause)
        : new FileProblem(
            "use", "a working file in " + System.getProperty("java.io.tmpdir"), cause);
  }

  /** Whether the reader of our output has gone, as {@code head} does. */
  public boolean isClosedPipe() {
    return String.valueOf(getMessage()).endsWith("Broken pipe.");
  }

  private static String wayOut(IOException cause) {
    return reasonFor(cause).matches("No space left on device|Dis. quota exceeded")
        ? " Free some space there."
        : "";
  }

  private static String reasonFor(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    if (cause instanceof FileSystemException problem && problem.getReason() != null) {
      return problem.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
