/** The encode and decode commands. */
@NullMarked
package fecgen.cli.coding;

import org.jspecify.annotations.NullMarked;
