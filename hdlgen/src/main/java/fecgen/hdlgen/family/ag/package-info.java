/** The hardware for one-point codes: one folded datapath, which tables fit to each curve. */
@NullMarked
package fecgen.hdlgen.family.ag;

import org.jspecify.annotations.NullMarked;
