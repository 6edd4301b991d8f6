package fecgen.sim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.Designer;
import fecgen.model.InvalidInputException;
import fecgen.tools.Folders;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The Verilog to simulate, and the timing that its manifest claims.
 *
 * @param files by name, one char for each byte, so that a user's file of any encoding stays as is
 * @param folder where they came from, unless they were generated just now
 */
record Rtl(SortedMap<String, String> files, Timing encoder, Timing decoder, @Nullable Path folder) {
  private static final Pattern VERILOG = Pattern.compile("[^.].*\\.s?vh?");
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\w.+-]+");

  static Rtl generated(Core core) {
    SortedMap<String, String> files = new TreeMap<>();
    core.rtl()
        .forEach((name, text) -> files.put(name, new String(text.getBytes(UTF_8), ISO_8859_1)));
    return of(files, core.manifest(), core.name() + ".json", null);
  }

  /** Reads a folder that {@code generate} wrote for the core, and that may have been edited. */
  static Rtl read(Path folder, Core core) {
    Path rtl = folder.resolve("rtl");
    if (!Files.isDirectory(rtl)) {
      throw new InvalidInputException(
          "there is no folder %s. Give --rtl the folder that was generate's --out.".formatted(rtl));
    }
    try {
      SortedMap<String, String> files = sourcesIn(rtl);
      Path manifest = folder.resolve(core.name() + ".json");
      if (!Files.isRegularFile(manifest)) {
        throw new InvalidInputException(
            "there is no manifest %s. Give the options that generated the folder, --name too%s."
                .formatted(manifest, otherCores(folder)));
      }
      return of(files, Files.readString(manifest, ISO_8859_1), manifest.toString(), folder);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read %s: %s".formatted(folder, e.getMessage()));
    }
  }

  /** What synthesis makes of these files, held to the same timing. */
  Rtl after(UnaryOperator<SortedMap<String, String>> synthesis) {
    try {
      return new Rtl(synthesis.apply(files), encoder, decoder, folder);
    } catch (ToolFailedException e) {
      if (folder == null) {
        throw e;
      }
      throw new InvalidInputException(
          "the Verilog in %s does not synthesize: %s".formatted(folder, e.getMessage()));
    }
  }

  Timing timing(Role role) {
    return role == Role.ENCODER ? encoder : decoder;
  }

  private static SortedMap<String, String> sourcesIn(Path rtl) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    for (Path file : Folders.list(rtl)) {
      String name = String.valueOf(file.getFileName());
      if (VERILOG.matcher(name).matches() && Files.isRegularFile(file)) {
        // Verilator expands variables in file names and copies the names into C++.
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
        Folders.list(folder).stream()
            .map(file -> String.valueOf(file.getFileName()))
            .filter(name -> name.endsWith(".json"))
            .toList();
    return names.isEmpty() ? "" : "; it holds " + String.join(", ", names);
  }

  private static Rtl of(
      SortedMap<String, String> files, String manifest, String source, @Nullable Path folder) {
    try {
      JsonElement json = JsonParser.parseString(manifest);
      return new Rtl(
          files, timing(json, Role.ENCODER, source), timing(json, Role.DECODER, source), folder);
    } catch (JsonParseException e) {
      throw new InvalidInputException(
          source + " is not valid JSON. Mend it or run generate again.");
    }
  }

  private static Timing timing(JsonElement json, Role role, String source) {
    return new Timing(
        cycles(json, role, "latency", source), cycles(json, role, "cycles_per_word", source));
  }

  private static int cycles(JsonElement json, Role role, String key, String source) {
    if (json instanceof JsonObject manifest
        && manifest.get(role.toString()) instanceof JsonObject side
        && side.get(key) instanceof JsonPrimitive figure
        && figure.toString().matches("[0-9]{1,9}")
        && figure.getAsInt() <= Designer.MOST_CYCLES) {
      return figure.getAsInt();
    }
    throw new InvalidInputException(
        "%s: %s.%s must be a whole number of cycles, at most %d."
            .formatted(source, role, key, Designer.MOST_CYCLES));
  }
}
