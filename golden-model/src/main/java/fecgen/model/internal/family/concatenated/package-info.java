/** Reed-Solomon codes whose symbols are sent through a binary code. */
@NullMarked
package fecgen.model.internal.family.concatenated;

import org.jspecify.annotations.NullMarked;
