package fecgen.formal;

import java.util.List;
import java.util.Map;

/** Properties that share a run of Yosys. */
interface Job {
  /** The properties' full names. */
  List<String> names();

  /** Whether it looks at any part of the encoder or the decoder, as {@code role} says. */
  boolean restsOn(String role);

  /** Its scripts and Verilog, by path. */
  Map<String, String> files();

  /** Where a counterexample of one of its properties would go. */
  String tracePath(String name);

  /** Reports each of its properties that the session wants. */
  void run(Session session);
}
