package fecgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.Templates;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a hardware reviewer asks of the Verilog, held for a core of every family. */
class ReviewTest {
  private static final Pattern PRIVATE_WORD =
      Pattern.compile(
          "(?i)(?<![a-z])(advance|a move|pace|outlet|inlet|queue|rings?|divider|residuals?|ticker"
              + "|transposer|hopeless|verdict|framer)(?![a-z])");

  /** A port, a connection, or the first test of a process; the last two are in assertions. */
  private static final Pattern USE_OF_RESET =
      Pattern.compile(
          "input +wire +reset|wire reset = !aresetn|\\.reset\\((reset|1'b0)\\)"
              + "|always @\\(posedge clk\\)\\s+if \\(reset\\) |was_reset && !reset");

  static Stream<Named<Supplier<Core>>> cores() {
    return Stream.of(
            Catalogue.quick(),
            Catalogue.solvers(),
            Catalogue.lists(),
            FamilyCores.quick().stream()
                .map(line -> Named.<Supplier<Core>>of(line, () -> CoreWords.core(line))))
        .flatMap(some -> some);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cores")
  void passesReview(Supplier<Core> supplier) {
    Core core = supplier.get();
    core.rtl()
        .forEach(
            (file, text) -> {
              String code = text.replaceAll("//.*", "");
              assertThat(text)
                  .as(file)
                  .contains("\n// fecgen version: " + Templates.VERSION + "\n");
              assertThat(text).as(file).doesNotContainPattern(PRIVATE_WORD);
              assertThat(USE_OF_RESET.matcher(code).replaceAll(""))
                  .as("reset has one form in " + file)
                  .doesNotContainPattern("\\breset\\b");
              if (!file.equals(core.name() + "_ram.v") && !file.endsWith("_rom.v")) {
                assertThat(code).as("a memory in " + file).doesNotContainPattern("reg .*\\w \\[0:");
              }
            });
    long fifos =
        core.rtl().values().stream()
            .flatMap(String::lines)
            .filter(line -> line.contains(core.name() + "_fifo #(") && !line.startsWith("module"))
            .count();
    assertThat(
            Stream.of(Role.values())
                .flatMap(role -> core.obligations(role).values().stream())
                .flatMap(List::stream)
                .filter(Obligation.Fifo.class::isInstance))
        .as("each FIFO is proved")
        .hasSize((int) fifos);
  }
}
