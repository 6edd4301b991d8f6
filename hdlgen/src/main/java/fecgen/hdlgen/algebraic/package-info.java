/** The remainder, Berlekamp-Welch solvers, Chien search and Forney, for any family. */
@NullMarked
package fecgen.hdlgen.algebraic;

import org.jspecify.annotations.NullMarked;
