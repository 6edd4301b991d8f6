package fecgen.bench;

import fecgen.synth.Workspace;
import fecgen.tools.Progress;
import fecgen.tools.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What {@code generate} costs in a 512 MB heap, as each dimension grows and at the limits. */
final class GeneratePart {
  /** The options hold %s where the size goes. */
  private record Dimension(String name, String options, List<String> sizes) {}

  private record Cost(double seconds, long bytes) {}

  /** A usual size, ten times that, and the limit. */
  private static final List<Dimension> DIMENSIONS =
      List.of(
          new Dimension(
              "n",
              "--q 65536 %s",
              List.of("--n 255 --k 239", "--n 2550 --k 2534", "--n 65535 --k 65519")),
          new Dimension("n - k", "--n 1023 --q 1024 --k %s", List.of("991", "703", "511")),
          new Dimension(
              "k, evaluation form",
              "--q 2048 --form evaluation %s",
              List.of("--n 80 --k 64", "--n 656 --k 640", "--n 1040 --k 1024")),
          new Dimension("lanes", "--preset kp4 --lanes %s", List.of("4", "40", "64")),
          new Dimension("interleave", "--preset ccsds --interleave %s", List.of("5", "50", "256")),
          new Dimension("q, binary", "--n 255 --k 239 --q %s", List.of("256", "4096", "65536")),
          new Dimension("q, prime", "--n 255 --k 239 --q %s", List.of("257", "2579", "65537")),
          new Dimension(
              "q, power of 3", "--n 240 --k 224 --q %s", List.of("243", "2187", "59049")));

  /** Several limits at once. */
  private static final List<String> CORNERS =
      List.of(
          "--n 65537 --k 65025 --q 65537 --erasures --output codeword",
          "--n 1536 --k 1024 --q 59049 --form evaluation --erasures --optimize latency",
          "--n 4096 --k 3970 --q 65537 --interleave 256 --erasures",
          "--n 59049 --k 58537 --q 59049 --lanes 64 --erasures --output codeword",
          "--preset jt65 --radius max");

  private GeneratePart() {}

  static String measure() throws IOException {
    var growth = new Table("Dimension", "Options", "CPU s", "kB", "CPU ratio", "kB ratio");
    for (Dimension dimension : DIMENSIONS) {
      Cost usual = null;
      for (String size : dimension.sizes()) {
        String options = dimension.options().formatted(size);
        Cost cost = generate(options);
        usual = usual == null ? cost : usual;
        addRow(growth, dimension.name(), options, cost, usual);
      }
    }
    var corners = new Table("Several limits at once", "CPU s", "kB");
    for (String options : CORNERS) {
      Cost cost = generate(options);
      corners.add("`" + options + "`", Table.decimal(cost.seconds(), 1), cost.bytes() / 1000);
    }
    return growth + "\n" + corners;
  }

  private static void addRow(Table table, String dimension, String options, Cost cost, Cost usual) {
    table.add(
        dimension,
        "`" + options + "`",
        Table.decimal(cost.seconds(), 1),
        cost.bytes() / 1000,
        Table.decimal(cost.seconds() / usual.seconds(), 1),
        Table.decimal((double) cost.bytes() / usual.bytes(), 1));
  }

  private static Cost generate(String options) throws IOException {
    System.err.println("bench: fecgen generate " + options);
    List<String> command = Fecgen.command();
    try (var work = new Workspace(Progress.NONE)) {
      Subprocess java =
          Subprocess.of(Path.of(command.get(0)))
              .arguments("-Xmx512m")
              .arguments(command.subList(1, command.size()))
              .arguments("generate", "--out", "core")
              .arguments(options.split(" ", -1));
      double before = Machine.childSeconds();
      work.run(options, java, "generate");
      double seconds = Machine.childSeconds() - before;
      try (Stream<Path> paths = Files.walk(work.resolve("core"))) {
        return new Cost(
            seconds,
            paths.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum());
      }
    }
  }
}
