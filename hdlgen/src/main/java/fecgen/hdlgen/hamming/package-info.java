/** Hardware for Hamming codes. */
@NullMarked
package fecgen.hdlgen.hamming;

import org.jspecify.annotations.NullMarked;
