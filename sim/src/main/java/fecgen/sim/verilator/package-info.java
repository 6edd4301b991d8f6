/** Builds a top in Verilator, and runs batches of words through it. */
@NullMarked
package fecgen.sim.verilator;

import org.jspecify.annotations.NullMarked;
