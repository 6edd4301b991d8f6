/** Makes the words of a campaign, their errors and the traffic that they meet. */
@NullMarked
package fecgen.sim.stimulus;

import org.jspecify.annotations.NullMarked;
