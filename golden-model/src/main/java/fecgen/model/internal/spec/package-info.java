/** From options to a code and back: presets, the registry of families, and facts to print. */
@NullMarked
package fecgen.model.internal.spec;

import org.jspecify.annotations.NullMarked;
