/** Mathematics that several families share: linear systems, subfields, transforms, spectra. */
@NullMarked
package fecgen.model.internal.algebra;

import org.jspecify.annotations.NullMarked;
