/** One-point codes on curves: the Hermitian curves and the Garcia-Stichtenoth tower. */
@NullMarked
package fecgen.model.internal.family.ag;

import org.jspecify.annotations.NullMarked;
