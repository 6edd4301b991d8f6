/** A stage whose blocks share one clock enable and a fixed schedule. */
@NullMarked
package fecgen.hdlgen.pipeline;

import org.jspecify.annotations.NullMarked;
