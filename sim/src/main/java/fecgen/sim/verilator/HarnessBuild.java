package fecgen.sim.verilator;

import fecgen.model.internal.Resources;
import fecgen.tools.BuildCache;
import fecgen.tools.CacheKey;
import fecgen.tools.MissingToolException;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What all simulators share, compiled once: the harness, Verilator's runtime, and its header, which
 * takes longer to parse than a small core takes to compile.
 *
 * <p>That header is reached by {@code #include}, never {@code -include}. GCC then takes its
 * precompiled form, and clang does not: clang's is tied to the path and date of every file in it.
 */
final class HarnessBuild {
  /** The line with which a core's C++ must start. */
  static final String PRELUDE = "#include \"prelude.h\"\n";

  private static final List<String> SOURCES =
      List.of("dut.h", "dut.cpp", "protocol.h", "monitor.h", "bench.h", "main.cpp");
  private static final List<String> FLAGS =
      List.of("-std=gnu++17", "-O1", "-w", "-pipe", "-pthread", "-faligned-new");

  /** A simulator with a probe is several times as large, and takes longer to build than to run. */
  private static final String PROBED_LEVEL = "-O0";

  private static final Pattern THREAD_LIBRARIES =
      Pattern.compile("(?m)^CFG_LDLIBS_THREADS *=(.*)$");

  /** The threads of one process would all build the same entry at once. */
  private static final Object BUILDING = new Object();

  private final BuildCache cache;
  private final Path include;
  private final Path folder;

  HarnessBuild(BuildCache cache) {
    this.cache = cache;
    String root = Subprocess.of(Tool.VERILATOR).arguments("--getenv", "VERILATOR_ROOT").output();
    // Perl's warnings about the locale may come first.
    include = Path.of(root.strip().lines().reduce("", (earlier, later) -> later), "include");
    synchronized (BUILDING) {
      folder = cache.get(CacheKey.of("harness", identity()), this::build);
    }
  }

  /** All that a simulator depends on besides its Verilog. */
  static List<String> identity() {
    List<String> identity = new ArrayList<>(FLAGS);
    requireVerilator5();
    identity.add(System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    for (Tool tool : List.of(Tool.VERILATOR, Tool.CXX)) {
      identity.add(tool.require() + " " + tool.version().orElse(""));
    }
    SOURCES.forEach(name -> identity.add(Resources.text(HarnessBuild.class, name)));
    return identity;
  }

  /** A command that compiles a core's {@code sources} and links them to the harness. */
  Subprocess linker(Probe probe, List<String> sources) throws IOException {
    Subprocess compiler =
        switch (probe) {
          case NONE -> compiler();
          case WAVEFORM -> withLibrary("tracing", "verilated_vcd_c");
          case COVERAGE -> withLibrary("coverage", "verilated_cov");
        };
    return compiler
        .arguments("-I" + folder)
        .arguments(folder.resolve("main.o").toString(), folder.resolve("runtime.o").toString())
        .arguments(sources)
        .arguments(threadLibraries());
  }

  /** Verilator found these when it was built: Linux needs -latomic, and macOS has none. */
  private List<String> threadLibraries() throws IOException {
    Matcher line = THREAD_LIBRARIES.matcher(Files.readString(include.resolve("verilated.mk")));
    return line.find()
        ? Stream.of(line.group(1).split(" ", -1)).filter(word -> word.startsWith("-l")).toList()
        : List.of();
  }

  /** With a part of Verilator's runtime that few simulators need, and that part's own prelude. */
  private Subprocess withLibrary(String kind, String library) {
    Path built;
    synchronized (BUILDING) {
      built = cache.get(CacheKey.of(kind, identity()), into -> buildLibrary(into, library));
    }
    return compiler()
        .arguments(PROBED_LEVEL, "-I" + built, built.resolve(library + ".o").toString());
  }

  private static void requireVerilator5() {
    String version = Tool.VERILATOR.version().orElse("");
    if (version.matches("[0-4]\\..*")) {
      throw new MissingToolException(
          Tool.VERILATOR,
          "Verilator %s is too old. Install version 5, as in Debian 12 and Ubuntu 24.04."
              .formatted(version));
    }
  }

  private void build(Path into) throws IOException {
    for (String name : SOURCES) {
      Files.writeString(into.resolve(name), Resources.text(HarnessBuild.class, name));
    }
    Files.writeString(into.resolve("prelude.h"), "#include \"verilated.h\"\n");
    Files.writeString(
        into.resolve("runtime.cpp"),
        """
        #include "verilated.cpp"
        #include "verilated_threads.cpp"
        """);
    Log.run(cache, "g++", compiler().directory(into).arguments("-c", "runtime.cpp", "prelude.h"));
    Log.run(cache, "g++", compiler().directory(into).arguments("-O2", "-c", "main.cpp"));
  }

  private void buildLibrary(Path into, String library) throws IOException {
    Files.writeString(into.resolve("prelude.h"), "#include \"" + library + ".h\"\n");
    String writer = include.resolve(library + ".cpp").toString();
    Log.run(
        cache,
        "g++",
        compiler().directory(into).arguments(PROBED_LEVEL, "-c", writer, "prelude.h"));
  }

  Subprocess compiler() {
    return Subprocess.of(Tool.CXX)
        .arguments(FLAGS)
        .arguments("-I" + include, "-I" + include.resolve("vltstd"));
  }
}
