package fecgen.hdlgen.design;

import fecgen.hdlgen.stage.Chain;
import fecgen.hdlgen.stage.Stage;
import java.util.List;

/**
 * What a family makes of a code.
 *
 * @param defaultName the prefix of its modules, such as rs_255_239_256
 * @param title the code in a few words, for headers
 */
public record Design(String defaultName, String title, Chain encoder, Chain decoder) {
  /** Each side is one stage. */
  public Design(String defaultName, String title, Stage encoder, Stage decoder) {
    this(defaultName, title, new Chain(List.of(encoder)), new Chain(List.of(decoder)));
  }
}
