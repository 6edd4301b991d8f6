package fecgen.formal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import fecgen.hdlgen.Core;
import fecgen.model.InvalidInputException;
import fecgen.tools.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The Verilog to prove, by file name, and the cycles that edits have added to each latency. */
public record Sources(SortedMap<String, byte[]> files, int addedToEncoder, int addedToDecoder) {
  private static final Pattern VERILOG = Pattern.compile("[^.].*\\.s?vh?");
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\w.+-]+");
  private static final int MOST_ADDED_LATENCY = 256;

  public static Sources generated(Core core) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    core.rtl().forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    return new Sources(files, 0, 0);
  }

  /** Reads a folder that {@code generate} wrote for the core, and that may have been edited. */
  public static Sources read(Path folder, Core core) {
    Path rtl = folder.resolve("rtl");
    Path manifest = folder.resolve(core.name() + ".json");
    if (!Files.isDirectory(rtl)) {
      throw new InvalidInputException(
          "there is no folder %s. Give --rtl the folder that was generate's --out.".formatted(rtl));
    }
    if (!Files.isRegularFile(manifest)) {
      throw new InvalidInputException(
          "there is no manifest %s. Give the options that generated the folder, --name too."
              .formatted(manifest));
    }
    try {
      return new Sources(
          verilogIn(rtl),
          addedLatency(manifest, "encoder", core.encoder().latency()),
          addedLatency(manifest, "decoder", core.decoder().latency()));
    } catch (IOException e) {
      throw new InvalidInputException("cannot read %s: %s".formatted(folder, e.getMessage()));
    } catch (JsonParseException e) {
      throw new InvalidInputException(
          manifest + " is not valid JSON. Mend it or run generate again.");
    }
  }

  private static SortedMap<String, byte[]> verilogIn(Path rtl) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (Path file : Folders.list(rtl)) {
      String name = String.valueOf(file.getFileName());
      if (VERILOG.matcher(name).matches() && Files.isRegularFile(file)) {
        // The names go into Yosys scripts.
        if (!PLAIN_NAME.matcher(name).matches()) {
          throw new InvalidInputException(
              "%s: rename it with only letters, digits and _ . + -".formatted(file));
        }
        files.put(name, Files.readAllBytes(file));
      }
    }
    if (files.isEmpty()) {
      throw new InvalidInputException(rtl + " holds no Verilog. Run generate again.");
    }
    return files;
  }

  private static int addedLatency(Path manifest, String role, int generated) throws IOException {
    int most = generated + MOST_ADDED_LATENCY;
    if (JsonParser.parseString(Files.readString(manifest, ISO_8859_1)) instanceof JsonObject json
        && json.get(role) instanceof JsonObject side
        && side.get("latency") instanceof JsonPrimitive latency
        && latency.toString().matches("[0-9]{1,9}")
        && latency.getAsInt() <= most) {
      return Math.max(0, latency.getAsInt() - generated);
    }
    throw new InvalidInputException(
        "%s: %s.latency must be a whole number of cycles, at most %s."
            .formatted(manifest, role, most));
  }
}
