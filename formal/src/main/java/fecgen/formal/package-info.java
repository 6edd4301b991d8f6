/** Proves properties of a core with Yosys and ABC. */
@NullMarked
package fecgen.formal;

import org.jspecify.annotations.NullMarked;
