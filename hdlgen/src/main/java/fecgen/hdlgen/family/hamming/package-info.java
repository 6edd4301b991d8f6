/** Hardware for Hamming codes. */
@NullMarked
package fecgen.hdlgen.family.hamming;

import org.jspecify.annotations.NullMarked;
