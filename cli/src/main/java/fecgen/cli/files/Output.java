package fecgen.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Where a result goes. A file is written aside and appears, whole, on {@link #commit}; closing
 * without that leaves things as they were. Failures are thrown as {@link FileProblem}.
 */
public final class Output extends OutputStream {
  private static final Pattern OPEN_DESCRIPTOR =
      Pattern.compile("/dev/(stdout|stderr|fd/\\d+)|/proc/[^/]+/fd/\\d+");
  private static final int MOST_LINKS = 40;

  private final Object name;
  private final OutputStream buffered;
  private final Rollback rollback;
  private final Rollback.Step publish;

  private Output(Object name, OutputStream out, Rollback rollback, Rollback.Step publish) {
    this.name = name;
    this.buffered = new BufferedOutputStream(out, 1 << 16);
    this.rollback = rollback;
    this.publish = publish;
  }

  /** Writes straight to a stream, and leaves it open. */
  public static Output toStream(OutputStream out, String name) {
    return new Output(name, out, new Rollback(), () -> {});
  }

  /** Creates missing folders, follows a symbolic link, and keeps an old file's permissions. */
  public static Output toFile(Path file) {
    var rollback = new Rollback();
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder; name a file");
      }
      return isDevice(file) ? inPlace(file, rollback) : aside(file, rollback);
    } catch (IOException e) {
      rollback.close();
      throw FileProblem.writing(file, e);
    }
  }

  private static boolean isDevice(Path file) {
    return OPEN_DESCRIPTOR.matcher(file.toAbsolutePath().normalize().toString()).matches()
        || (Files.exists(file) && !Files.isRegularFile(file));
  }

  private static Output inPlace(Path device, Rollback rollback) throws IOException {
    OutputStream out = Files.newOutputStream(device, APPEND);
    rollback.apply(() -> {}, out::close);
    return new Output(device, out, rollback, out::close);
  }

  private static Output aside(Path file, Rollback rollback) throws IOException {
    Path target = followLinks(file.toAbsolutePath());
    if (Files.exists(target)) {
      // A rename would replace a file that may not be written. This says why it may not.
      target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
    }
    Path folder = target.resolveSibling("");
    Path partial = folder.resolve(".fecgen-" + UUID.randomUUID());
    rollback.createFolders(folder);
    rollback.apply(
        () -> Files.newOutputStream(partial, CREATE_NEW).close(),
        () -> Files.deleteIfExists(partial));
    OutputStream out = Files.newOutputStream(partial, APPEND);
    rollback.apply(() -> {}, out::close);
    var old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
    }
    return new Output(
        file,
        out,
        rollback,
        () -> {
          out.close();
          Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        });
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  public void write(String text) {
    write(text.getBytes(UTF_8));
  }

  @Override
  public void write(int b) {
    attempt(() -> buffered.write(b));
  }

  @Override
  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    attempt(() -> buffered.write(bytes, offset, length));
  }

  @Override
  public void flush() {
    attempt(buffered::flush);
  }

  public void commit() {
    flush();
    attempt(() -> rollback.commit(publish));
  }

  @Override
  public void close() {
    rollback.close();
  }

  private void attempt(Rollback.Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw FileProblem.writing(name, e);
    }
  }
}
