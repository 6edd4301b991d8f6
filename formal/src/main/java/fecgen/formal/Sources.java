package fecgen.formal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.CoreFiles;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;

/** The Verilog to prove, by file name, and the cycles that edits have added to each latency. */
public record Sources(SortedMap<String, byte[]> files, int addedToEncoder, int addedToDecoder) {
  private static final int MOST_ADDED_LATENCY = 256;

  public static Sources generated(Core core) {
    return of(CoreFiles.generated(core), core);
  }

  public static Sources read(Path folder, Core core) {
    return of(CoreFiles.read(folder, core), core);
  }

  private static Sources of(CoreFiles found, Core core) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    found.verilog().forEach((name, text) -> files.put(name, text.getBytes(ISO_8859_1)));
    return new Sources(
        files,
        addedLatency(found, "encoder", core.encoder().latency()),
        addedLatency(found, "decoder", core.decoder().latency()));
  }

  private static int addedLatency(CoreFiles found, String role, int generated) {
    return Math.max(0, found.cycles(role, "latency", generated + MOST_ADDED_LATENCY) - generated);
  }
}
