package fecgen.hdlgen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A core's Verilog and manifest, as they are to be checked. */
public final class CoreFiles {
  private static final Pattern VERILOG = Pattern.compile("[^.].*\\.s?vh?");
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\w.+-]+");

  private final SortedMap<String, String> verilog;
  private final JsonElement manifest;
  private final String manifestName;
  private final Set<String> ownFiles;
  private @Nullable Role supplied;

  private CoreFiles(SortedMap<String, String> verilog, String manifest, String manifestName) {
    this.verilog = verilog;
    ownFiles = Set.copyOf(verilog.keySet());
    this.manifestName = manifestName;
    try {
      this.manifest = JsonParser.parseString(manifest);
    } catch (JsonParseException e) {
      throw new InvalidInputException(
          manifestName + " is not valid JSON. Mend it or run generate again.");
    }
  }

  public static CoreFiles generated(Core core) {
    SortedMap<String, String> files = new TreeMap<>();
    core.rtl()
        .forEach((name, text) -> files.put(name, new String(text.getBytes(UTF_8), ISO_8859_1)));
    return new CoreFiles(files, core.manifest(), core.name() + ".json");
  }

  /** Reads a folder that {@code generate} wrote for the core, and that may have been edited. */
  public static CoreFiles read(Path folder, Core core) {
    Path rtl = folder.resolve("rtl");
    if (!Files.isDirectory(rtl)) {
      throw new InvalidInputException(
          "there is no folder %s. Give --rtl the folder that was generate's --out.".formatted(rtl));
    }
    try {
      SortedMap<String, String> files = verilogIn(rtl);
      Path manifest = folder.resolve(core.name() + ".json");
      if (!Files.isRegularFile(manifest)) {
        throw new InvalidInputException(
            "there is no manifest %s. Give the options that generated the folder, --name too%s."
                .formatted(manifest, otherCores(folder)));
      }
      var found = new CoreFiles(files, Files.readString(manifest, ISO_8859_1), manifest.toString());
      found.complete(core);
      return found;
    } catch (IOException e) {
      throw new InvalidInputException("cannot read %s: %s".formatted(folder, e.getMessage()));
    }
  }

  /** A folder from {@code generate --only} gets its other side fresh, to be checked with it. */
  private void complete(Core core) {
    for (Role role : Role.values()) {
      if (manifest instanceof JsonObject json
          && supplied == null
          && !json.has(role.toString())
          && !verilog.containsKey(role.of(core).top() + ".v")) {
        supplied = role;
        CoreFiles fresh = generated(core);
        json.add(role.toString(), fresh.manifest.getAsJsonObject().get(role.toString()));
        core.rtl(new Packaging(role, null, null))
            .keySet()
            .forEach(name -> verilog.putIfAbsent(name, fresh.verilog.get(name)));
      }
    }
  }

  /** The side that the folder lacks, and that was generated just now. */
  public Optional<Role> supplied() {
    return Optional.ofNullable(supplied);
  }

  /**
   * Whether the folder is from before manifests stated reset_cycles. Such a core needs two cycles
   * of reset, has other inner names, and lets the values of erased symbols into a failed word.
   */
  public boolean isFirstEdition() {
    return manifest instanceof JsonObject json && !json.has(Manifest.RESET_CYCLES);
  }

  /** The files that are of the first edition, which a supplied side's are not. */
  public Set<String> firstEditionFiles() {
    return isFirstEdition() ? ownFiles : Set.of();
  }

  /** By name, with one char for each byte, so that a user's file of any encoding stays as is. */
  public SortedMap<String, String> verilog() {
    return verilog;
  }

  /** The manifest's figure {@code key} for the encoder or the decoder. */
  public int cycles(String role, String key, int most) {
    if (manifest instanceof JsonObject json
        && json.get(role) instanceof JsonObject side
        && side.get(key) instanceof JsonPrimitive figure
        && figure.toString().matches("[0-9]{1,9}")
        && figure.getAsInt() <= most) {
      return figure.getAsInt();
    }
    throw new InvalidInputException(
        "%s: %s.%s must be a whole number of cycles, at most %s."
            .formatted(manifestName, role, key, most));
  }

  private static SortedMap<String, String> verilogIn(Path rtl) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    for (Path file : filesIn(rtl)) {
      String name = String.valueOf(file.getFileName());
      if (VERILOG.matcher(name).matches() && Files.isRegularFile(file)) {
        // The names go into Yosys scripts and C++, and Verilator expands variables in them.
        if (!PLAIN_NAME.matcher(name).matches()) {
          throw new InvalidInputException(
              "%s: rename it with only letters, digits and _ . + -".formatted(file));
        }
        files.put(name, Files.readString(file, ISO_8859_1));
      }
    }
    if (files.isEmpty()) {
      throw new InvalidInputException(rtl + " holds no Verilog. Run generate again.");
    }
    return files;
  }

  private static String otherCores(Path folder) throws IOException {
    List<String> names =
        filesIn(folder).stream()
            .map(file -> String.valueOf(file.getFileName()))
            .filter(name -> name.endsWith(".json"))
            .toList();
    return names.isEmpty() ? "" : "; it holds " + String.join(", ", names);
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }
}
