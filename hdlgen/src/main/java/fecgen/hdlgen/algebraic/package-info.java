/** The remainder, key-equation solvers, Chien search and Forney, for any family. */
@NullMarked
package fecgen.hdlgen.algebraic;

import org.jspecify.annotations.NullMarked;
