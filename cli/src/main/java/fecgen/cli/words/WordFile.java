package fecgen.cli.words;

import fecgen.cli.files.FileProblem;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An open file of words, or standard input. */
public final class WordFile implements AutoCloseable {
  private final String name;
  private final Path path;
  private final InputStream in;
  private final WordReader reader;
  private final Consumer<String> notes;
  private Runnable beforeWaiting = () -> {};
  private long bytesRead;
  private boolean sawWord;

  private WordFile(
      String name,
      Path path,
      InputStream in,
      Reading reading,
      WordShape shape,
      Consumer<String> notes) {
    this.name = name;
    this.path = path;
    this.in = in;
    this.notes = notes;
    this.reader = reading.reader(new Watched(in), name, shape, notes);
  }

  /** Reads {@code standardInput} if the file is null or "-". Notes are for the user. */
  public static WordFile open(
      @Nullable Path file,
      InputStream standardInput,
      Reading reading,
      WordShape shape,
      Consumer<String> notes) {
    if (file == null || file.toString().equals("-")) {
      return new WordFile(
          "standard input", Path.of("/dev/stdin"), standardInput, reading, shape, notes);
    }
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
      // A channel's stream, unlike this one, cannot say how much a named pipe holds.
      return new WordFile(
          file.toString(), file, new FileInputStream(file.toFile()), reading, shape, notes);
    } catch (IOException e) {
      throw FileProblem.reading(file, e);
    }
  }

  /** The next word, or null at the end. Bad input throws InvalidInputException. */
  public @Nullable Word next() {
    try {
      Word word = reader.next();
      if (word == null && !sawWord) {
        notes.accept(name + " holds no words.");
      }
      sawWord |= word != null;
      return word;
    } catch (IOException e) {
      throw FileProblem.reading(name, e);
    }
  }

  /** Runs the action whenever the input has run dry, so that a live stream is answered at once. */
  public void beforeWaiting(Runnable action) {
    beforeWaiting = action;
  }

  /** Whether writing to {@code output} would change this file. */
  public boolean isSameFileAs(Path output) {
    try {
      return Files.isRegularFile(path) && Files.exists(output) && Files.isSameFile(path, output);
    } catch (IOException e) {
      throw FileProblem.reading(name, e);
    }
  }

  /** The size in bytes, or 0 if it is not known. */
  public long size() {
    return Files.isRegularFile(path) ? path.toFile().length() : 0;
  }

  public long bytesRead() {
    return bytesRead;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw FileProblem.reading(name, e);
    }
  }

  private final class Watched extends FilterInputStream {
    Watched(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (available() == 0) {
        beforeWaiting.run();
      }
      int count = super.read(buffer, offset, length);
      bytesRead += Math.max(count, 0);
      return count;
    }
  }
}
