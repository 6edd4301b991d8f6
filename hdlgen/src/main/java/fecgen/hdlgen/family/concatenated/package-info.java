/** Hardware for Reed-Solomon codes whose symbols are sent through a binary code. */
@NullMarked
package fecgen.hdlgen.family.concatenated;

import org.jspecify.annotations.NullMarked;
