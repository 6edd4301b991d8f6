package fecgen.synth.link;

import fecgen.model.internal.Resources;
import fecgen.synth.Workspace;
import fecgen.synth.board.Board;
import fecgen.tools.BuildCache;
import fecgen.tools.CacheKey;
import fecgen.tools.Progress;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Builds a board's simulator with Verilator, or finds it in the cache. */
public final class BoardSimulator {
  private static final String HARNESS = "board.cpp";
  private static final String EXECUTABLE = "Vboard";
  private static final List<String> FLAGS =
      List.of(
          "--cc",
          "--exe",
          "--build",
          "--prefix",
          EXECUTABLE,
          "--Mdir",
          "cpp",
          "--no-timing",
          "-O3",
          "--x-assign",
          "unique",
          "--x-initial",
          "unique",
          "-Wno-fatal",
          "-Wno-lint",
          "-Wno-style",
          // The data-flow optimiser of Verilator 5.006 gets some XOR networks wrong.
          "-fno-dfg",
          // The compiler's time grows faster than a function's length.
          "--output-split-cfuncs",
          "500",
          "-MAKEFLAGS",
          "OPT_FAST=-O1 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0 OBJCACHE=");

  /** Puts Verilog in a workspace, and returns its paths. */
  private interface Source {
    List<String> writeTo(Workspace work) throws IOException;
  }

  private BoardSimulator() {}

  /** From an iCE40 bitstream alone. Throws {@link BoardFault} if it is not one for this board. */
  public static Path ofBitstream(byte[] bitstream, Board board, Progress progress) {
    List<String> inputs = List.of(HexFormat.of().formatHex(bitstream), board.json());
    return build(inputs, Unpacker.TOP, work -> Unpacker.unpack(work, bitstream, board), progress);
  }

  /** From the text of a board's modules, by relative path. */
  public static Path ofVerilog(Map<String, String> files, String top, Progress progress) {
    List<String> inputs = new ArrayList<>();
    files.forEach((path, text) -> inputs.addAll(List.of(path, text)));
    Source source =
        work -> {
          work.add(files);
          return List.copyOf(files.keySet());
        };
    return build(inputs, top, source, progress);
  }

  private static Path build(List<String> inputs, String top, Source source, Progress progress) {
    List<String> identity = new ArrayList<>(inputs);
    identity.addAll(FLAGS);
    identity.addAll(List.of(top, harness(), System.getProperty("os.arch")));
    for (Tool tool : List.of(Tool.VERILATOR, Tool.CXX, Tool.MAKE)) {
      identity.add(tool.require() + " " + tool.version().orElse(""));
    }
    return BuildCache.standard()
        .get(CacheKey.of("board", identity), folder -> compile(top, source, folder, progress))
        .resolve(EXECUTABLE);
  }

  private static void compile(String top, Source source, Path folder, Progress progress)
      throws IOException {
    try (var work = new Workspace(progress)) {
      List<String> verilog = source.writeTo(work);
      work.add(Map.of(HARNESS, harness()));
      work.run(
          "compiling the simulation",
          Subprocess.of(Tool.VERILATOR)
              .arguments(FLAGS)
              .arguments("--top-module", top, HARNESS)
              .arguments(verilog),
          "verilator");
      Files.copy(
          work.resolve("cpp/" + EXECUTABLE),
          folder.resolve(EXECUTABLE),
          StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  private static String harness() {
    return Resources.text(BoardSimulator.class, HARNESS);
  }
}
