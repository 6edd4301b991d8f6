/** Repetition codes. */
@NullMarked
package fecgen.model.internal.repetition;

import org.jspecify.annotations.NullMarked;
