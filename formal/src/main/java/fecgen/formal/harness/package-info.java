/** What is claimed of a core, and the Verilog that watches for it. */
@NullMarked
package fecgen.formal.harness;

import org.jspecify.annotations.NullMarked;
