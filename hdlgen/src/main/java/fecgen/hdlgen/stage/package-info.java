/** A top as a chain of ready/valid stages. */
@NullMarked
package fecgen.hdlgen.stage;

import org.jspecify.annotations.NullMarked;
