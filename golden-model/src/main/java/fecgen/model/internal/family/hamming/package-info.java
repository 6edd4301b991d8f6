/** Hamming codes, with SECDED. */
@NullMarked
package fecgen.model.internal.family.hamming;

import org.jspecify.annotations.NullMarked;
