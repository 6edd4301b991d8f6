/** Hardware for Reed-Muller and Hadamard codes. */
@NullMarked
package fecgen.hdlgen.muller;

import org.jspecify.annotations.NullMarked;
