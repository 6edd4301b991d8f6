/** What commands share: their base class, their common options and the parser. */
@NullMarked
package fecgen.cli.options;

import org.jspecify.annotations.NullMarked;
