/** The entry point. Each command is in a package below, alone or with its kin. */
@NullMarked
package fecgen.cli;

import org.jspecify.annotations.NullMarked;
