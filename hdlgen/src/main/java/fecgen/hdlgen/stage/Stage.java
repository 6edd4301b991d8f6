package fecgen.hdlgen.stage;

import fecgen.hdlgen.port.Timing;
import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.VerilogModule;
import java.util.List;

/**
 * A module between two ready/valid streams. Its ports are in_valid, in_ready and in_FIELD for each
 * field that it takes, and out_valid, out_ready and out_FIELD for each that it gives.
 */
public interface Stage {
  String name();

  /** The comment above its instance. */
  String purpose();

  /** How it works, in a sentence or two for the user; empty if the family has only one way. */
  default String method() {
    return "";
  }

  Timing timing();

  /** Adds its module, and all below it, to the library. Their names start with {@code side}. */
  VerilogModule render(Library library, String side);

  List<Obligation> obligations();
}
