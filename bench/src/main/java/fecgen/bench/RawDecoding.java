package fecgen.bench;

import fecgen.model.Code;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.synth.Workspace;
import fecgen.tools.BuildCache;
import fecgen.tools.Progress;
import fecgen.tools.RunningProcess;
import fecgen.tools.Subprocess;
import fecgen.tools.Tool;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** Times whole programs that decode one file of RS(255,239) words, each on one processor. */
final class RawDecoding {
  private static final int N = DecodeBenchmark.N;
  private static final int K = DecodeBenchmark.K;
  private static final String CODE = "--n %d --k %d --q 256".formatted(N, K);

  private record Time(double elapsed, double processor) {}

  /** The checksum is that of the messages that were sent. */
  private record Input(Path file, long checksum) {}

  private RawDecoding() {}

  static String measure(int words, int rounds) throws IOException {
    try (var work = new Workspace(Progress.NONE)) {
      List<String> libfec = List.of(buildLibfecProgram(work).toString());
      List<String> fecgen = new ArrayList<>(Fecgen.command());
      fecgen.addAll(List.of(("decode --format raw " + CODE).split(" ", -1)));
      Input all = write(work.resolve("all.rs"), words);
      Input one = write(work.resolve("one.rs"), 1);
      List<Time> ours = new ArrayList<>();
      List<Time> theirs = new ArrayList<>();
      for (int round = 1; round <= rounds; round++) {
        System.err.printf("bench: decoding %,d words, round %d of %d%n", words, round, rounds);
        ours.add(time(fecgen, all));
        theirs.add(time(libfec, all));
      }
      var table =
          new Table(
              "%,d words, one processor".formatted(words),
              "Seconds",
              "Of which start-up",
              "Words a second",
              "Against libfec",
              "Processor seconds",
              "Against libfec");
      add(table, "`decode --format raw`", words, median(ours), time(fecgen, one), median(theirs));
      add(table, "libfec", words, median(theirs), time(libfec, one), median(theirs));
      return table.toString();
    }
  }

  private static void add(
      Table table, String name, int words, Time time, Time startUp, Time libfec) {
    table.add(
        name,
        Table.decimal(time.elapsed(), 1),
        Table.decimal(startUp.elapsed(), 1),
        Math.round(words / time.elapsed()),
        Table.decimal(libfec.elapsed() / time.elapsed(), 2),
        Table.decimal(time.processor(), 1),
        Table.decimal(libfec.processor() / time.processor(), 2));
  }

  private static Time median(List<Time> times) {
    return times.stream()
        .sorted(Comparator.comparingDouble(Time::elapsed))
        .toList()
        .get(times.size() / 2);
  }

  private static Path buildLibfecProgram(Workspace work) throws IOException {
    Files.write(work.resolve("main.cpp"), Fecgen.resource("libfec_decode.cpp"));
    work.run(
        "compiling",
        Subprocess.of(Tool.CXX)
            .arguments("-O2", "-DN=" + N, "-DK=" + K, "main.cpp", "-lfec", "-o", "libfec"),
        "g++");
    return work.resolve("libfec");
  }

  private static Input write(Path file, int words) throws IOException {
    Code code = CodeOptions.parse(CODE).toCode();
    Random random = new Random(1);
    CRC32 messages = new CRC32();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      byte[] message = new byte[K];
      int[] symbols = new int[K];
      byte[] bytes = new byte[N];
      for (int w = 0; w < words; w++) {
        random.nextBytes(message);
        messages.update(message);
        Arrays.setAll(symbols, i -> Byte.toUnsignedInt(message[i]));
        int[] word = DecodeBenchmark.damaged(code.encode(symbols), DecodeBenchmark.ERRORS, random);
        for (int i = 0; i < N; i++) {
          bytes[i] = (byte) word[i];
        }
        out.write(bytes);
      }
    }
    return new Input(file, messages.getValue());
  }

  private static Time time(List<String> program, Input input) throws IOException {
    Subprocess command =
        Machine.onOneProcessor().arguments(program).arguments(input.file().toString());
    Path log = BuildCache.standard().newLog("decode", "log");
    CRC32 decoded = new CRC32();
    double before = Machine.childSeconds();
    long start = System.nanoTime();
    try (RunningProcess process = command.start(log)) {
      process
          .output()
          .transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), decoded));
      process.finish();
    }
    Time time = new Time((System.nanoTime() - start) / 1e9, Machine.childSeconds() - before);
    Files.delete(log);
    if (decoded.getValue() != input.checksum()) {
      throw new IllegalStateException(String.join(" ", program) + " decoded a word wrongly.");
    }
    return time;
  }
}
