/** Hardware for repetition codes. */
@NullMarked
package fecgen.hdlgen.repetition;

import org.jspecify.annotations.NullMarked;
