/** The commands that help with an installation: doctor and completion. */
@NullMarked
package fecgen.cli.setup;

import org.jspecify.annotations.NullMarked;
