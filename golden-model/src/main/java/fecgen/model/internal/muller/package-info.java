/** Reed-Muller and Hadamard codes. */
@NullMarked
package fecgen.model.internal.muller;

import org.jspecify.annotations.NullMarked;
