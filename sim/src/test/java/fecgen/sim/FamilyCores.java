package fecgen.sim;

import fecgen.model.internal.spec.Families;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The cores that test each family but Reed-Solomon, from the files in resources/cores. A line holds
 * command-line words. "quick" before them runs the core in every build. "sweep" marks a code for
 * which core options are drawn at random.
 */
final class FamilyCores {
  private static final List<String> LINES = read();

  private FamilyCores() {}

  static List<String> families() {
    return Families.names().stream().filter(name -> !name.equals("rs")).toList();
  }

  static List<String> marked(String mark) {
    return LINES.stream()
        .filter(line -> line.startsWith(mark + " "))
        .map(line -> line.substring(mark.length() + 1))
        .toList();
  }

  static List<String> quick() {
    return marked("quick");
  }

  static List<String> others() {
    return LINES.stream().filter(line -> line.startsWith("--")).toList();
  }

  /** The codes take turns. An option that the core refuses is mostly left out again. */
  static Draw draw(int seed) {
    List<String> codes = marked("sweep");
    SplittableRandom random = new SplittableRandom(seed);
    List<String> options = new ArrayList<>();
    for (String option :
        List.of(
            "--erasures",
            "--output codeword",
            "--on-failure passthrough",
            "--optimize latency",
            "--lanes " + random.nextInt(2, 20),
            "--interleave " + random.nextInt(2, 4),
            "--radius 1",
            "--solver berlekamp-welch",
            "--max-cycles 9000")) {
      if (random.nextInt(5) < 2) {
        options.add(option);
      }
    }
    String words = codes.get(seed % codes.size());
    boolean keepsRefused = random.nextInt(10) == 0;
    for (String option : options) {
      if (keepsRefused || new Draw(words + " " + option, seed).refusal().isEmpty()) {
        words += " " + option;
      }
    }
    return new Draw(words, seed);
  }

  private static List<String> read() {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cores"))) {
      List<String> lines = new ArrayList<>();
      for (Path file : files.sorted().toList()) {
        lines.addAll(Files.readAllLines(file));
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
