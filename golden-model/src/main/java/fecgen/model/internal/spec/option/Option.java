package fecgen.model.internal.spec.option;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** The options that the model reads, or that a refusal names. */
public enum Option {
  N,
  K,
  Q,
  PRESET,
  CODE,
  FIELD_POLY,
  GENERATOR,
  FORM,
  FIRST_ROOT,
  ROOT_STEP,
  POINTS,
  BASIS,
  INTERLEAVE,
  OUTER,
  INNER,
  LANES,
  MAX_CYCLES,
  RADIUS,
  ALGORITHM;

  /** Those that name a code. The others shape its core. */
  public static final List<Option> OF_A_CODE = List.copyOf(EnumSet.range(N, INNER));

  public Settings set(Object value) {
    return Settings.NONE.and(this, value);
  }

  /** As the command line spells it. */
  @Override
  public String toString() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
