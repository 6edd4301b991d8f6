package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.family.concatenated.Concatenated;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.rs.ReedSolomon;
import java.util.List;

/** The hardware for a concatenated code. */
public final class ConcatenatedDesigner implements Designer {
  /** The inner decoder tries every symbol, so its size doubles with each bit. */
  private static final int MOST_SYMBOL_BITS = 12;

  /** With the limit on n, this also keeps the error count within the status. */
  private static final int LONGEST_BLOCK = 512;

  @Override
  public List<String> options() {
    return List.of("--erasures", "--optimize", "--solver");
  }

  @Override
  public Design design(Layers layers, CoreOptions options) {
    Concatenated code = (Concatenated) layers.base();
    checkSize(code);
    Arrangement arrangement =
        new Arrangement(code.outer(), code.inner(), Rows.of(code.inner()), false);
    Pipeline encoder = new Pipeline(code.field(), 1);
    Pipeline decoder = new Pipeline(code.field(), 1);
    new Encoder(encoder, arrangement).build();
    new GmdDecoder(decoder, arrangement, options).build();
    String name = "concatenated_" + code.length() + "_" + code.dimension() + "_2";
    return new Design(name, title(code), encoder, decoder);
  }

  private static void checkSize(Concatenated code) {
    Code inner = code.inner().bits();
    if (inner.dimension() > MOST_SYMBOL_BITS) {
      throw new InvalidInputException(
          "the inner code has k = %s, but the hardware's limit is %s. Choose an --outer with q up to %s."
              .formatted(inner.dimension(), MOST_SYMBOL_BITS, 1 << MOST_SYMBOL_BITS));
    }
    if (inner.length() > LONGEST_BLOCK) {
      throw new InvalidInputException(
          "the inner code has n = %s, but the hardware's limit is %s. Choose a shorter --inner."
              .formatted(inner.length(), LONGEST_BLOCK));
    }
    ReedSolomon outer = code.outer();
    int checks = outer.length() - outer.dimension();
    if (checks > MOST_CHECKS) {
      throw new Refusal(
          "the outer code has %s check symbols, but the hardware's limit is %s"
              .formatted(checks, MOST_CHECKS),
          Option.OUTER.set(
              "rs:%s,%s,%s"
                  .formatted(outer.length(), outer.length() - MOST_CHECKS, outer.field().order())));
    }
  }

  private static String title(Concatenated code) {
    Code inner = code.inner().bits();
    return "a binary (%s,%s) concatenated code: Reed-Solomon (%s,%s) over GF(%s), then %s (%s,%s)"
        .formatted(
            code.length(),
            code.dimension(),
            code.outer().length(),
            code.outer().dimension(),
            code.outer().field().order(),
            Families.of(inner).title(),
            inner.length(),
            inner.dimension());
  }
}
