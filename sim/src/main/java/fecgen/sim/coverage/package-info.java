/** Counts the lines, toggles and classes of stimulus that a campaign reaches. */
@NullMarked
package fecgen.sim.coverage;

import org.jspecify.annotations.NullMarked;
