/** The commands that describe codes: info and presets. */
@NullMarked
package fecgen.cli.info;

import org.jspecify.annotations.NullMarked;
