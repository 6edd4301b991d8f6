package fecgen.hdlgen.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Both sides of each limit of the hardware, and of the rule for names. */
class LimitsTest {
  private static final Code CODE = Cores.of("--n 3 --k 1 --q 4").code();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --n 600 --k 88 --q 1024;                       --n 600 --k 87 --q 1024;                       limit is 512
          --n 1026 --k 1024 --q 2048 --form evaluation;  --n 1027 --k 1025 --q 2048 --form evaluation;  evaluation form is 1024
          --n 255 --k 1 --q 256 --interleave 129;        --n 255 --k 1 --q 256 --interleave 130;        limit of 16383
          --n 15 --k 11 --q 16 --lanes 64;               --n 15 --k 11 --q 16 --lanes 65;               1 to 64
          --n 15 --k 11 --q 16 --lanes 1;                --n 15 --k 11 --q 16 --lanes 0;                1 to 64
          --n 7 --k 3 --q 8 --form evaluation --lanes 1; --n 7 --k 3 --q 8 --form evaluation --lanes 2; needs the systematic form
          --n 7 --k 3 --q 8 --interleave 1 --lanes 2;    --n 7 --k 3 --q 8 --interleave 2 --lanes 2;    cannot be combined
          """)
  void justInsideGeneratesAndJustOutsideIsRefused(String inside, String outside, String limit) {
    Core core = Cores.of(inside);
    assertThat(Delivery.files(core))
        .containsKeys("rtl/" + core.encoder().top() + ".v", "rtl/" + core.decoder().top() + ".v");
    assertThatThrownBy(() -> Cores.of(outside))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(limit);
  }

  static Stream<String> unsafeNames() {
    return Stream.of(
        "",
        " ",
        "7up",
        "_a",
        "a_",
        "a__b",
        "a-b",
        "a b",
        "a.b",
        "../a",
        "a/b",
        "a\\b",
        "a$b",
        "$(CORE)",
        "a;b",
        "a\"b",
        "a`b",
        "#a",
        "a\n",
        "a\u0000",
        "é",
        "a٣",
        "verilator",
        "Synopsys_x",
        "pragma1",
        "a".repeat(65));
  }

  @ParameterizedTest
  @MethodSource("unsafeNames")
  void anUnsafeNameIsRefused(String name) {
    assertThatThrownBy(() -> Core.of(CODE, CoreOptions.DEFAULTS.withName(name)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("--name")
        .hasMessageNotContaining("\n");
  }

  /** A name is only ever a prefix, so a keyword is safe. */
  static Stream<String> safeNames() {
    return Stream.of("a", "module", "logic", "PASS", "Up_2_link", "a".repeat(64));
  }

  @ParameterizedTest
  @MethodSource("safeNames")
  void aSafeNameWorksThroughout(String name, @TempDir Path temp) throws Exception {
    Path folder = Cores.write(Core.of(CODE, CoreOptions.DEFAULTS.withName(name)), temp);
    assertThat(Run.in(folder, "make", "-C", "tb", "SIM=icarus").succeeded()).contains("\nPASS\n");
    Run.in(
            folder,
            "verilator",
            "--lint-only",
            "-Wall",
            "-f",
            name + ".f",
            "--top-module",
            name + "_decoder")
        .succeeded();
  }
}
