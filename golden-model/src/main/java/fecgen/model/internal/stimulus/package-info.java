/** Each family's hard words, which random errors rarely give. */
@NullMarked
package fecgen.model.internal.stimulus;

import org.jspecify.annotations.NullMarked;
