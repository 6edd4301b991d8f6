/** Hardware for Reed-Muller and Hadamard codes. */
@NullMarked
package fecgen.hdlgen.family.reedmuller;

import org.jspecify.annotations.NullMarked;
