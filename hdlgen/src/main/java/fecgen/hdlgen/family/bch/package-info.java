/** The hardware for BCH codes, built round the Reed-Solomon solver. */
@NullMarked
package fecgen.hdlgen.family.bch;

import org.jspecify.annotations.NullMarked;
