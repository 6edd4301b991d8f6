/** The generate command, and fusesoc, which calls it. */
@NullMarked
package fecgen.cli.generate;

import org.jspecify.annotations.NullMarked;
