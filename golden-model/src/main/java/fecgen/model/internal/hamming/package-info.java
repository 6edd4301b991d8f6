/** Hamming codes, with SECDED. */
@NullMarked
package fecgen.model.internal.hamming;

import org.jspecify.annotations.NullMarked;
