package fecgen.cli.options;

import fecgen.model.internal.spec.CodeOptions;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.Presets;
import fecgen.model.internal.spec.option.Option;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that name a code. They stay text here: the model reads and checks them. */
public final class CodeMixin {
  private static final int FIRST_IN_HELP = 10;

  private final Map<Option, OptionSpec> specs = new EnumMap<>(Option.class);

  public CodeMixin() {
    add(Option.N, "N", "Symbols in a codeword.");
    add(Option.K, "K", "Symbols in a message.");
    add(Option.Q, "Q", "Alphabet size, a prime power: 256 or 2^8.");
    add(
        Option.PRESET,
        "PRESET",
        "A standard's code, from 'fecgen presets'. Other options override it.",
        Presets.names());
    add(
        Option.CODE,
        "FAMILY",
        "The family: ${COMPLETION-CANDIDATES}. Default: rs, for Reed-Solomon.",
        Families.names());
    add(
        Option.FIELD_POLY,
        "POLY",
        "An irreducible polynomial: 0x11d, 285 or x^8+x^4+x^3+x^2+1. Default: the smallest primitive one.");
    add(Option.GENERATOR, "ALPHA", "The element alpha. Default: the smallest primitive one.");
    add(
        Option.FORM,
        "FORM",
        "systematic (default) or evaluation.",
        List.of("systematic", "evaluation"));
    add(
        Option.FIRST_ROOT,
        "B",
        "The roots are beta^B, beta^(B+1) and so on. Default: 0, or 1 for BCH.");
    add(Option.ROOT_STEP, "S", "beta is alpha^S. Default: 1.");
    add(Option.POINTS, "LIST", "Evaluation form on these points: 3,5,9 or 0..6.");
    add(
        Option.BASIS,
        "BASIS",
        "conventional (default) or dual, the CCSDS dual basis.",
        List.of("conventional", "dual"));
    add(Option.INTERLEAVE, "I", "Codewords in a word, symbol by symbol in turn. Default: 1.");
    add(Option.OUTER, "OUTER", "A concatenated code's outer code, such as rs:15,11,16.");
    add(Option.INNER, "INNER", "Its inner code, such as hamming:7,4,2.");
  }

  private void add(Option option, String label, String description) {
    add(option, label, description, null);
  }

  private void add(
      Option option, String label, String description, @Nullable List<String> choices) {
    specs.put(
        option,
        OptionSpec.builder(option.toString())
            .type(String.class)
            .paramLabel(label)
            .order(FIRST_IN_HELP + specs.size())
            .description(description)
            .completionCandidates(choices)
            .build());
  }

  @Spec
  void declareIn(CommandSpec mixin) {
    specs.values().forEach(mixin::addOption);
  }

  public CodeOptions options() {
    CodeOptions options = CodeOptions.NONE;
    for (var entry : specs.entrySet()) {
      options = options.with(entry.getKey(), entry.getValue().getValue());
    }
    return options;
  }
}
