/** The curve command, which draws and tabulates error rates. */
@NullMarked
package fecgen.cli.curve;

import org.jspecify.annotations.NullMarked;
