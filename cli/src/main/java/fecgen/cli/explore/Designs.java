package fecgen.cli.explore;

import fecgen.hdlgen.design.CoreOptions;
import java.util.OptionalInt;

/** What can be asked about one side of a code's cores without running a tool. */
interface Designs {
  /** The cycles that a word takes, or nothing if the options are refused. */
  OptionalInt cycles(CoreOptions options);

  /** Whether two sets of options, neither of them refused, give the same hardware. */
  boolean same(CoreOptions one, CoreOptions other);
}
