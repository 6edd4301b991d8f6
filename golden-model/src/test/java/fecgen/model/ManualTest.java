package fecgen.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fecgen.model.internal.spec.Preset;
import fecgen.model.internal.spec.Presets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual true where a test can. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\(([^#):]*)(?:#([^)]+))?\\)");

  @Test
  void theApiExampleCompilesAndPrintsWhatThePageSays(@TempDir Path folder) throws Exception {
    String page = page("api.md");
    Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process example =
        new ProcessBuilder(java, "-cp", "target/classes", source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(example.getInputStream().readAllBytes(), UTF_8);
    assertThat(example.waitFor()).isZero();
    assertThat(output).isEqualToNormalizingNewlines(block(page, "text"));
  }

  @Test
  void everyPresetIsOnTheStandardsPage() throws IOException {
    String page = page("standards.md");
    for (Preset preset : Presets.all()) {
      assertThat(page).contains("| `" + preset.name() + "` |");
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("..", "README.md")));
    try (Stream<Path> files = Files.walk(Path.of("..", "docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target) || (anchor != null && !anchorsOf(target).contains(anchor))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(pages).hasSizeGreaterThan(10);
    assertThat(broken).isEmpty();
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("..", "docs", name));
  }

  private static String block(String page, String language) {
    Matcher fence = Pattern.compile("(?s)```" + language + "\\R(.*?)```").matcher(page);
    assertThat(fence.find()).as("a %s block", language).isTrue();
    return fence.group(1);
  }
}
