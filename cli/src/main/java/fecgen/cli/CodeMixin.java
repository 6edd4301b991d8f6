package fecgen.cli;

import fecgen.model.internal.spec.CodeOptions;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.Presets;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a code. They stay text here: the model reads and checks them. */
final class CodeMixin {
  @Option(names = "--n", paramLabel = "N", order = 10, description = "Symbols in a codeword.")
  @Nullable String n;

  @Option(names = "--k", paramLabel = "K", order = 11, description = "Symbols in a message.")
  @Nullable String k;

  @Option(
      names = "--q",
      paramLabel = "Q",
      order = 12,
      description = "Alphabet size, a prime power: 256 or 2^8.")
  @Nullable String q;

  @Option(
      names = "--preset",
      paramLabel = "PRESET",
      order = 13,
      completionCandidates = PresetNames.class,
      description = "A standard's code, from 'fecgen presets'. Other options override it.")
  @Nullable String preset;

  @Option(
      names = "--code",
      paramLabel = "FAMILY",
      order = 14,
      completionCandidates = FamilyNames.class,
      description = "The family: ${COMPLETION-CANDIDATES}. Default: rs, for Reed-Solomon.")
  @Nullable String family;

  @Option(
      names = "--field-poly",
      paramLabel = "POLY",
      order = 15,
      description =
          "An irreducible polynomial: 0x11d, 285 or x^8+x^4+x^3+x^2+1. Default: the smallest primitive one.")
  @Nullable String fieldPolynomial;

  @Option(
      names = "--generator",
      paramLabel = "ALPHA",
      order = 16,
      description = "The element alpha. Default: the smallest primitive one.")
  @Nullable String generator;

  @Option(
      names = "--form",
      paramLabel = "FORM",
      order = 17,
      completionCandidates = Forms.class,
      description = "systematic (default) or evaluation.")
  @Nullable String form;

  @Option(
      names = "--first-root",
      paramLabel = "B",
      order = 18,
      description = "The roots are beta^B, beta^(B+1) and so on. Default: 0, or 1 for BCH.")
  @Nullable String firstRoot;

  @Option(
      names = "--root-step",
      paramLabel = "S",
      order = 19,
      description = "beta is alpha^S. Default: 1.")
  @Nullable String rootStep;

  @Option(
      names = "--points",
      paramLabel = "LIST",
      order = 20,
      description = "Evaluation form on these points: 3,5,9 or 0..6.")
  @Nullable String points;

  @Option(
      names = "--basis",
      paramLabel = "BASIS",
      order = 21,
      completionCandidates = Bases.class,
      description = "conventional (default) or dual, the CCSDS dual basis.")
  @Nullable String basis;

  @Option(
      names = "--interleave",
      paramLabel = "I",
      order = 22,
      description = "Codewords in a word, symbol by symbol in turn. Default: 1.")
  @Nullable String interleave;

  @Option(
      names = "--outer",
      paramLabel = "OUTER",
      order = 23,
      description = "A concatenated code's outer code, such as rs:15,11,16.")
  @Nullable String outer;

  @Option(
      names = "--inner",
      paramLabel = "INNER",
      order = 24,
      description = "Its inner code, such as hamming:7,4,2.")
  @Nullable String inner;

  CodeOptions options() {
    return CodeOptions.NONE
        .with("--n", n)
        .with("--k", k)
        .with("--q", q)
        .with("--preset", preset)
        .with("--code", family)
        .with("--field-poly", fieldPolynomial)
        .with("--generator", generator)
        .with("--form", form)
        .with("--first-root", firstRoot)
        .with("--root-step", rootStep)
        .with("--points", points)
        .with("--basis", basis)
        .with("--interleave", interleave)
        .with("--outer", outer)
        .with("--inner", inner);
  }

  static final class PresetNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Presets.names().iterator();
    }
  }

  static final class FamilyNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Families.names().iterator();
    }
  }

  static final class Forms implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("systematic", "evaluation").iterator();
    }
  }

  static final class Bases implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("conventional", "dual").iterator();
    }
  }
}
