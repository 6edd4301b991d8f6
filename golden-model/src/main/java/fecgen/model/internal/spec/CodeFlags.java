package fecgen.model.internal.spec;

import fecgen.model.Code;
import fecgen.model.field.Field;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.option.PolynomialText;
import java.util.ArrayList;
import java.util.List;

/** The way back from a code to the command line. */
public final class CodeFlags {
  private final List<String> words = new ArrayList<>();

  /** The words that rebuild the code, with no defaults. None needs shell quoting. */
  public static List<String> of(Code code) {
    Layers layers = Layers.of(code);
    CodeFlags flags = new CodeFlags();
    flags.addUnless(CodeOptions.USUAL_FAMILY, "--code", layers.family().name());
    flags.words.addAll(layers.family().flags(layers.base()));
    if (layers.dualBasis()) {
      flags.add("--basis", "dual");
    }
    return flags.addUnless(1, "--interleave", layers.interleave()).words();
  }

  /** Starts with --n, --k and --q. */
  public static CodeFlags sizeOf(Code code) {
    return new CodeFlags()
        .add("--n", code.length())
        .add("--k", code.dimension())
        .add("--q", code.field().order());
  }

  /** Adds --field-poly and --generator, where they are not the defaults. */
  public CodeFlags field(Field field) {
    if (field.polynomial() != Field.ofOrder(field.order()).polynomial()) {
      add("--field-poly", PolynomialText.number(field.polynomial(), field.characteristic()));
    }
    if (!field.equals(Field.of(field.order(), field.polynomial()))) {
      add("--generator", field.generator());
    }
    return this;
  }

  public CodeFlags addUnless(Object usual, String option, Object value) {
    return value.equals(usual) ? this : add(option, value);
  }

  public CodeFlags add(String option, Object value) {
    words.add(option);
    words.add(value.toString());
    return this;
  }

  public List<String> words() {
    return List.copyOf(words);
  }
}
