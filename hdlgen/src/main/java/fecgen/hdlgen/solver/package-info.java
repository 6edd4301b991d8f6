/** The choice between the two key-equation solvers, for any family. */
@NullMarked
package fecgen.hdlgen.solver;

import org.jspecify.annotations.NullMarked;
