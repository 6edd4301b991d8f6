/** Circuits as and-inverter graphs: reading, writing and running them. */
@NullMarked
package fecgen.formal.circuit;

import org.jspecify.annotations.NullMarked;
