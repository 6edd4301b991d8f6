/** Reed-Solomon cores with one multiplier, which run a fixed program over state in RAM. */
@NullMarked
package fecgen.hdlgen.serial;

import org.jspecify.annotations.NullMarked;
