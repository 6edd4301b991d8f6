/** Reed-Muller and Hadamard codes. */
@NullMarked
package fecgen.model.internal.family.reedmuller;

import org.jspecify.annotations.NullMarked;
