/** Decoding from syndromes, by Berlekamp and Massey's algorithm. */
@NullMarked
package fecgen.hdlgen.syndrome;

import org.jspecify.annotations.NullMarked;
