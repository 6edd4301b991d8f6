/** Guesses the invariants of a pipeline's fixed schedule, for ABC to prove. */
@NullMarked
package fecgen.formal.schedule;

import org.jspecify.annotations.NullMarked;
