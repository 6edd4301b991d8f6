/** What the user sees: streams, tables, progress, errors and the exit status. */
@NullMarked
package fecgen.cli.terminal;

import org.jspecify.annotations.NullMarked;
