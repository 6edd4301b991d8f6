/** The ports of a top, from which the Verilog, benches, harnesses and data sheet all follow. */
@NullMarked
package fecgen.hdlgen.port;

import org.jspecify.annotations.NullMarked;
