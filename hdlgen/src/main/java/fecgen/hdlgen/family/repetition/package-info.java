/** Hardware for repetition codes. */
@NullMarked
package fecgen.hdlgen.family.repetition;

import org.jspecify.annotations.NullMarked;
