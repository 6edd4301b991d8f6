/** Repetition codes. */
@NullMarked
package fecgen.model.internal.family.repetition;

import org.jspecify.annotations.NullMarked;
