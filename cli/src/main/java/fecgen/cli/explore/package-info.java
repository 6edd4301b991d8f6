/** The explore command, which measures a code's cores and picks one. */
@NullMarked
package fecgen.cli.explore;

import org.jspecify.annotations.NullMarked;
