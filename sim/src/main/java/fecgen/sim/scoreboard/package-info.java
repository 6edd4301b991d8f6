/** Holds what a top did against the model and its manifest. */
@NullMarked
package fecgen.sim.scoreboard;

import org.jspecify.annotations.NullMarked;
