package fecgen.cli.explore;

import static fecgen.hdlgen.design.CoreOptions.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;

import fecgen.hdlgen.Role;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.ListRequest;
import fecgen.model.Code;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.spec.CodeOptions;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CandidatesTest {
  private static final CoreOptions SYNDROME = DEFAULTS.withSolver(CoreOptions.Solver.SYNDROME);

  private static List<String> chosen(List<Ladder> ladders) {
    return ladders.stream()
        .flatMap(ladder -> ladder.firstChoices().stream())
        .map(Candidate::label)
        .toList();
  }

  private static List<Ladder> real(String flags, CoreOptions given) {
    Code code = CodeOptions.parse(flags).toCode();
    return new Candidates(
            new CoreDesigns(code, Role.DECODER), code.length(), Symbols.bits(code.field()))
        .ladders(given, true, true, 10);
  }

  @Test
  void eachSolverGetsLineRateAndSomeSlowerAndWiderCores() {
    assertThat(chosen(ModelCores.ladders(DEFAULTS, true, 10)))
        .containsExactly(
            "--solver berlekamp-welch",
            "--solver berlekamp-welch --max-cycles 400",
            "--solver berlekamp-welch --max-cycles 9000",
            "--lanes 2 --solver berlekamp-welch",
            "--lanes 8 --solver berlekamp-welch",
            "--solver syndrome",
            "--solver syndrome --max-cycles 400",
            "--solver syndrome --max-cycles 900",
            "--lanes 2 --solver syndrome",
            "--lanes 8 --solver syndrome");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6, 11, 1000})
  void theCountIsALimitButEachSolverGetsACore(int cores) {
    assertThat(chosen(ModelCores.ladders(DEFAULTS, true, cores)))
        .doesNotHaveDuplicates()
        .hasSizeBetween(2, Math.max(2, cores));
  }

  @Test
  void givenOptionsStayFixed() {
    assertThat(chosen(ModelCores.ladders(SYNDROME, false, 10)))
        .containsExactly(
            "--solver syndrome",
            "--solver syndrome --max-cycles 400",
            "--solver syndrome --max-cycles 900");
    assertThat(chosen(ModelCores.ladders(DEFAULTS.withLanes(4), false, 10)))
        .containsExactly("--lanes 4 --solver berlekamp-welch", "--lanes 4 --solver syndrome");
  }

  @Test
  void aLimitBelowLineRateLeavesTheCoresThatAreWideEnough() {
    assertThat(chosen(ModelCores.ladders(SYNDROME.withMaxCycles(100), true, 10)))
        .containsExactly(
            "--lanes 4 --solver syndrome --max-cycles 100",
            "--lanes 8 --solver syndrome --max-cycles 100");
    assertThat(ModelCores.ladders(SYNDROME.withMaxCycles(100), false, 10)).isEmpty();
  }

  @Test
  void aSolverThatChangesNothingIsDropped() {
    var indifferent =
        new Designs() {
          @Override
          public OptionalInt cycles(CoreOptions options) {
            return OptionalInt.of(7);
          }

          @Override
          public boolean same(CoreOptions one, CoreOptions other) {
            return true;
          }
        };
    assertThat(chosen(new Candidates(indifferent, 7, 3).ladders(DEFAULTS, true, true, 10)))
        .containsExactly("--solver berlekamp-welch");
  }

  @Test
  void hardwareIsComparedWithoutItsCommand() {
    Code code = CodeOptions.parse("--n 7 --k 3 --q 8").toCode();
    CoreOptions erasures = DEFAULTS.withErasures(true);
    assertThat(new CoreDesigns(code, Role.ENCODER).same(DEFAULTS, erasures)).isTrue();
    assertThat(new CoreDesigns(code, Role.DECODER).same(DEFAULTS, erasures)).isFalse();
  }

  @Test
  void whatTheGeneratorRefusesIsDropped() {
    assertThat(chosen(real("--code hamming --n 7 --k 4 --q 2", DEFAULTS)))
        .containsExactly("the defaults", "--lanes 2", "--lanes 4", "--lanes 7");
    var list = new ListRequest(3, ListRequest.USUAL_ALGORITHM);
    assertThat(chosen(real("--n 7 --k 2 --q 8", DEFAULTS.withList(list))))
        .containsExactly("the defaults");
  }
}
