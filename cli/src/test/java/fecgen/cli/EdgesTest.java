package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.InvalidInputException;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.model.internal.spec.option.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Requests at and just past the edges of every family. No command may crash or print NaN, and
 * whatever a refusal tells the user to try must work.
 */
class EdgesTest {
  private static final String OPTIONS =
      "--[a-z-]+ \\w(?:[\\w:,-]*\\w)?(?: --[a-z-]+ \\w(?:[\\w:,-]*\\w)?)*";
  private static final Pattern ADVICE =
      Pattern.compile("(?:[Tt]ry|works(?: in hardware)? is) (%s(?: or %1$s)*)".formatted(OPTIONS));

  /** Each family's smallest, weakest and strongest codes. */
  private static final List<String> SMALL =
      List.of(
          "--n 2 --k 1 --q 2",
          "--n 3 --k 2 --q 3",
          "--n 16 --k 15 --q 16 --form evaluation",
          "--n 9 --k 1 --q 9",
          "--n 15 --k 3 --q 16 --radius 8",
          "--n 2 --k 1 --q 2 --radius max",
          "--code repetition --n 2 --k 1 --q 2",
          "--code repetition --n 9 --k 3 --q 5",
          "--code hamming --n 3 --k 1 --q 2",
          "--code hamming --n 4 --k 1 --q 2",
          "--code hamming --n 4 --k 2 --q 3",
          "--code bch --n 3 --k 1 --q 2",
          "--code bch --n 7 --k 6 --q 2 --first-root 0",
          "--code bch --n 8 --k 1 --q 3",
          "--code reed-muller --n 2 --k 1 --q 2",
          "--code reed-muller --n 2 --k 2 --q 2",
          "--code reed-muller --n 8 --k 8 --q 2",
          "--code reed-muller --n 9 --k 9 --q 3",
          "--code reed-muller --n 9 --k 1 --q 3",
          "--code hadamard --n 2 --k 1 --q 2",
          "--code hadamard --n 4 --k 2 --q 2",
          "--outer rs:2,1,2 --inner repetition:2,1,2",
          "--outer rs:2,1,2 --inner hadamard:2,1,2",
          "--outer rs:4,3,16 --inner reed-muller:4,4,2",
          "--code hermitian --n 8 --k 7 --q 4",
          "--code hermitian --n 8 --k 1 --q 4",
          "--code hermitian --n 27 --k 24 --q 9",
          "--code garcia-stichtenoth --n 8 --k 5 --q 4",
          "--code garcia-stichtenoth --n 8 --k 1 --q 4");

  /** At the limits of the model or of the hardware. */
  private static final List<String> LARGE =
      List.of(
          "--n 1023 --k 1022 --q 1024",
          "--n 65537 --k 65536 --q 65537",
          "--n 2000 --k 1025 --q 2048 --form evaluation",
          "--n 1024 --k 511 --q 1024 --interleave 65",
          "--n 255 --k 63 --q 256 --radius 125",
          "--code repetition --n 65537 --k 1 --q 2",
          "--code hamming --n 65535 --k 65519 --q 2",
          "--code bch --n 4148 --k 4096 --q 2",
          "--code bch --n 4095 --k 1 --q 2 --lanes 128",
          "--code reed-muller --n 1024 --k 1024 --q 2",
          "--code reed-muller --n 729 --k 1 --q 3",
          "--code reed-muller --n 4096 --k 3 --q 64",
          "--code hadamard --n 65536 --k 16 --q 2",
          "--outer rs:1023,500,1024 --inner hamming:14,10,2",
          "--preset hqc-128",
          "--preset ccsds --n 255",
          "--code hermitian --n 512 --k 484 --q 64",
          "--code garcia-stichtenoth --n 192 --k 1 --q 16");

  private static final List<String> EXTRAS =
      List.of(
          "--erasures",
          "--lanes 2",
          "--interleave 2",
          "--output codeword",
          "--on-failure passthrough",
          "--optimize latency",
          "--field-poly 0x13",
          "--generator 3",
          "--root-step 3",
          "--radius 1");

  @TempDir Path folder;
  private final SoftAssertions softly = new SoftAssertions();
  private int suggestions;

  static Stream<String> small() {
    return SMALL.stream();
  }

  static Stream<String> large() {
    return LARGE.stream();
  }

  @ParameterizedTest
  @MethodSource("small")
  void smallCodesAndTheirNeighbours(String code) throws IOException {
    explore(code, 4);
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("small")
  void smallCodesAndManyNeighbours(String code) throws IOException {
    explore(code, 60);
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("large")
  void largeCodesAndTheirNeighbours(String code) throws IOException {
    explore(code, 4);
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("small")
  void smallCoresMatchTheModel(String code) {
    for (String more : List.of("", " --erasures")) {
      Run run = Run.of("cosim --words 200 " + code + more);
      assertThat(run.status()).as(run.out() + run.err()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "generate --n 2000 --k 1025 --q 2048 --form evaluation, Try --k 1488 --form systematic.",
    "info --n 2000 --k 1025 --q 2048 --form evaluation --json, Try --k 1488 --form systematic.",
    "generate --n 300 --k 290 --q 256 --field-poly 0x11d, Try --q 512 --field-poly 0x211.",
    "generate --n 300 --k 290 --q 256 --name 1, 'With --q 512, --name ''1'' is not'",
    "encode --n 300 --k 200 --q 12, Try --q 512.",
  })
  void adviceMendsEveryFaultOrNamesTheNext(String line, String advice) {
    Run run = Run.of(line + (line.startsWith("generate") ? " --out " + folder : ""));
    assertThat(run.out() + run.err()).contains(advice);
  }

  @Test
  void suggestionsAreFoundAndTried() throws IOException {
    check("generate", optionsOf("--code hamming --n 9 --k 4 --q 2"));
    assertThat(suggestions).isEqualTo(3);
    softly.assertAll();
  }

  @Test
  void aCodeThatCorrectsNothingHasADefaultRange() {
    assertThat(
            Run.of("curve --n 1023 --k 1022 --q 1024 --words 0 -o", folder.resolve("c.svg"))
                .status())
        .isZero();
  }

  private void explore(String code, int neighbours) throws IOException {
    assertThat(Run.of("info " + code).err()).as("the edge itself is a code").isEmpty();
    var random = new Random(code.hashCode());
    for (String command :
        List.of(
            "info",
            "generate",
            "encode",
            "decode",
            "curve",
            "curve --channel bsc --from 1e-15 --to 0.999",
            "curve --channel awgn --from -20 --to 40")) {
      check(command, optionsOf(code));
    }
    for (int i = 0; i < neighbours; i++) {
      Map<String, String> near = neighbour(optionsOf(code), random);
      check("generate", near);
      check(List.of("info", "decode", "curve").get(i % 3), near);
    }
    softly.assertAll();
  }

  private static Map<String, String> neighbour(Map<String, String> options, Random random) {
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      String key = new ArrayList<>(options.keySet()).get(random.nextInt(options.size()));
      List<MatchResult> numbers =
          Pattern.compile("\\b\\d+\\b").matcher(options.get(key)).results().toList();
      if (numbers.isEmpty() || random.nextInt(4) == 0) {
        options.putAll(optionsOf(EXTRAS.get(random.nextInt(EXTRAS.size()))));
        continue;
      }
      var number = numbers.get(random.nextInt(numbers.size()));
      int old = Integer.parseInt(number.group());
      int[] choices = {0, 1, old - 1, old + 1, old / 2, Math.min(2 * old, old + 64)};
      options.put(
          key,
          new StringBuilder(options.get(key))
              .replace(
                  number.start(),
                  number.end(),
                  "" + Math.max(0, choices[random.nextInt(choices.length)]))
              .toString());
    }
    return options;
  }

  private void check(String command, Map<String, String> options) throws IOException {
    Run run = run(command, options);
    Matcher advice = ADVICE.matcher(run.err());
    while (run.status() == 2 && advice.find()) {
      for (String suggestion : advice.group(1).split(" or ", -1)) {
        Map<String, String> mended = new LinkedHashMap<>(options);
        mended.putAll(optionsOf(suggestion));
        suggestions++;
        Run again = run(command, mended);
        softly
            .assertThat(again.status())
            .as("%s %s%n%s%s", command, lineOf(options), run.err(), again.err())
            .isZero();
      }
    }
  }

  private Run run(String command, Map<String, String> options) throws IOException {
    Map<String, String> taken = new LinkedHashMap<>(options);
    String line = command;
    String word = "";
    if (command.startsWith("curve")) {
      taken
          .keySet()
          .removeAll(List.of("--erasures", "--lanes", "--output", "--on-failure", "--optimize"));
      line += " --json --words 1 --out " + folder.resolve("c.svg");
    } else if (command.equals("generate")) {
      line += " --out " + folder.resolve("core");
    } else if (!command.equals("info")) {
      word = zeros(options, command.equals("encode") ? "k" : "n");
    }
    line += lineOf(taken);
    Run run = Run.fed(word, line);
    softly.assertThat(run.status()).as("%s%n%s", line, run.err()).isIn(0, 2);
    String written = "";
    if (run.status() == 0 && line.contains("--out ")) {
      written =
          Files.readString(folder.resolve(command.equals("generate") ? "core/README.md" : "c.svg"));
    }
    softly
        .assertThat(Pattern.compile("NaN|Infinity").matcher(run.out() + run.err() + written).find())
        .as("NaN from %s", line)
        .isFalse();
    return run;
  }

  /** A word of the code, or nothing if there is no such code. */
  private static String zeros(Map<String, String> options, String size) {
    CodeOptions code = CodeOptions.NONE;
    for (Option option : Option.OF_A_CODE) {
      code = code.with(option, options.get(option.toString()));
    }
    try {
      var found = code.toCode();
      return "0 ".repeat(size.equals("k") ? found.dimension() : found.length());
    } catch (InvalidInputException e) {
      return "";
    }
  }

  private static Map<String, String> optionsOf(String line) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String option : line.split(" (?=--)", -1)) {
      String[] parts = option.split(" ", 2);
      options.put(parts[0], parts.length == 2 ? parts[1] : "");
    }
    return options;
  }

  private static String lineOf(Map<String, String> options) {
    var line = new StringBuilder();
    options.forEach((option, value) -> line.append(" ").append(option).append(" ").append(value));
    return line.toString();
  }
}
