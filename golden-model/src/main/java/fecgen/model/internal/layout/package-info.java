/** Codes that wrap codes: interleaving and the dual basis. */
@NullMarked
package fecgen.model.internal.layout;

import org.jspecify.annotations.NullMarked;
