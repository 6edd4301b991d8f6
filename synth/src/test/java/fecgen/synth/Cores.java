package fecgen.synth;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.internal.spec.CodeOptions;
import java.util.List;

/** Cores from short descriptions. */
public final class Cores {
  private Cores() {}

  public static Core of(String code) {
    return of(code, 1, "");
  }

  /** {@code features} holds any of erasures, codeword, passthrough and latency. */
  public static Core of(String code, int lanes, String features) {
    List<String> wanted = List.of(features.split(" ", -1));
    return Core.of(
        CodeOptions.parse(code).toCode(),
        new CoreOptions(
            null,
            wanted.contains("erasures"),
            wanted.contains("codeword") ? CoreOptions.Output.CODEWORD : CoreOptions.Output.MESSAGE,
            wanted.contains("passthrough")
                ? CoreOptions.OnFailure.PASSTHROUGH
                : CoreOptions.OnFailure.FLAG,
            wanted.contains("latency") ? CoreOptions.Optimize.LATENCY : CoreOptions.Optimize.AREA,
            lanes));
  }
}
