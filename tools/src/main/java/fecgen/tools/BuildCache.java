package fecgen.tools;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Folders of build products, kept between runs.
 *
 * <p>An entry is built aside and renamed into place, so it is whole or absent. There are no locks,
 * which clusters' shared file systems often lack: two runs may both build an entry, and the first
 * to finish wins.
 */
public final class BuildCache {
  /** Fills an empty folder, which will then be moved. */
  @FunctionalInterface
  public interface Builder {
    void build(Path folder) throws IOException;
  }

  private static final long DEFAULT_LIMIT_BYTES = 1L << 30;
  private static final long NEARLY_FULL_BYTES = 1 << 20;
  private static final Duration MAY_BE_IN_USE = Duration.ofHours(1);
  private static final Duration ABANDONED = Duration.ofDays(1);
  private static final Pattern UNFINISHED = Pattern.compile("unfinished-[0-9a-f-]{36}");
  private static final Pattern LOG = Pattern.compile("fecgen-.*-[0-9]+\\.[a-z]+");
  private static final String SIZE_FILE = ".size";

  private final Path root;
  private final long limitBytes;

  public BuildCache(Path root, long limitBytes) {
    this.root = root.toAbsolutePath();
    this.limitBytes = limitBytes;
  }

  /** 1 GiB in $FECGEN_CACHE, or else $XDG_CACHE_HOME/fecgen, or else ~/.cache/fecgen. */
  public static BuildCache standard() {
    return new BuildCache(rootFor(System.getenv()), DEFAULT_LIMIT_BYTES);
  }

  static Path rootFor(Map<String, String> environment) {
    String chosen = environment.getOrDefault("FECGEN_CACHE", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    Path xdg = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return (xdg.isAbsolute() ? xdg : Path.of(home, ".cache")).resolve("fecgen");
  }

  public Path root() {
    return root;
  }

  /** Whether {@link #get} would return without building. */
  public boolean contains(CacheKey key) {
    return isWhole(entry(key));
  }

  /** The entry's folder, built now if need be. It stays for at least an hour; do not change it. */
  public Path get(CacheKey key, Builder builder) {
    Path entry = entry(key);
    try {
      if (isWhole(entry)) {
        markUsed(entry);
      } else {
        build(entry, builder);
        trim();
      }
      return entry;
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** A new empty file for a log or a waveform. It is evicted as entries are. */
  public Path newLog(String stem, String extension) {
    try {
      Path logs = Files.createDirectories(root.resolve("logs"));
      trim();
      return Files.createTempFile(logs, "fecgen-" + stem + "-", "." + extension);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private Path entry(CacheKey key) {
    return root.resolve("builds").resolve(key.toString());
  }

  private Path unfinished() {
    return root.resolve("builds").resolve("unfinished-" + UUID.randomUUID());
  }

  private void build(Path entry, Builder builder) throws IOException {
    try (Scratch scratch = Scratch.at(unfinished())) {
      Path folder = Files.createDirectories(scratch.path());
      fill(folder, builder);
      Files.writeString(folder.resolve(SIZE_FILE), Long.toString(Folders.bytesIn(folder)));
      if (Shutdown.hasBegun()) {
        throw new InterruptedIOException("fecgen is stopping, and may have deleted some files");
      }
      if (Files.exists(entry) && !isWhole(entry)) {
        evict(entry);
      }
      try {
        Files.move(folder, entry, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        if (!isWhole(entry)) {
          throw e;
        }
      }
    }
  }

  /** Verilator leaves its files cut short without a word, and then some later step fails. */
  private void fill(Path folder, Builder builder) throws IOException {
    try {
      builder.build(folder);
    } catch (RuntimeException e) {
      long free = folder.toFile().getUsableSpace();
      if (free < NEARLY_FULL_BYTES && folder.toFile().getTotalSpace() > 0) {
        throw new IOException("its disk is full", e);
      }
      throw e;
    }
  }

  /** A crash or a cleaner of old files can leave an entry with files cut short or missing. */
  private static boolean isWhole(Path entry) {
    try {
      String recorded = Files.readString(entry.resolve(SIZE_FILE));
      return recorded.equals(Long.toString(Folders.bytesIn(entry) - recorded.length()));
    } catch (IOException e) {
      return false;
    }
  }

  private static void markUsed(Path entry) {
    try {
      Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
    } catch (IOException e) {
      // Another user's entry is still good to read.
    }
  }

  private void evict(Path path) {
    try {
      Folders.delete(Files.move(path, unfinished(), StandardCopyOption.ATOMIC_MOVE));
    } catch (IOException e) {
      // Another run got there first.
    }
  }

  private record Item(Path path, Duration idle, long bytes) {}

  /** Evicts the least recently used of our own files until the rest fit the limit. */
  private void trim() throws IOException {
    for (Item item : items("builds", UNFINISHED)) {
      if (item.idle().compareTo(ABANDONED) > 0) {
        evict(item.path());
      }
    }
    List<Item> items = new ArrayList<>(items("builds", CacheKey.NAME));
    items.addAll(items("logs", LOG));
    items.sort(Comparator.comparing(Item::idle));
    long bytes = 0;
    for (Item item : items) {
      bytes += item.bytes();
      // Empty logs would never add up to the limit.
      Duration spared = item.bytes() == 0 ? ABANDONED : MAY_BE_IN_USE;
      if ((bytes > limitBytes || item.bytes() == 0) && item.idle().compareTo(spared) > 0) {
        evict(item.path());
      }
    }
  }

  private List<Item> items(String folder, Pattern names) throws IOException {
    List<Item> items = new ArrayList<>();
    for (Path path : Folders.list(Files.createDirectories(root.resolve(folder)))) {
      if (names.matcher(String.valueOf(path.getFileName())).matches()) {
        try {
          Instant used = Files.getLastModifiedTime(path).toInstant();
          items.add(new Item(path, Duration.between(used, Instant.now()), Folders.bytesIn(path)));
        } catch (IOException e) {
          // Another run is moving or evicting it.
        }
      }
    }
    return items;
  }

  /** The message of these two is only a path. */
  private static String reasonFor(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return cause.getMessage()
        + (cause instanceof FileAlreadyExistsException ? " is not a folder" : "");
  }

  private UncheckedIOException unusable(IOException cause) {
    return new UncheckedIOException(
        "cannot write to the build cache %s (%s). Free some space, or set FECGEN_CACHE to another folder."
            .formatted(root, reasonFor(cause)),
        cause);
  }
}
