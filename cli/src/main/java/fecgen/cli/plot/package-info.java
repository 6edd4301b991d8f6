/** What the commands that draw plots share: fonts, colours, axes and image files. */
@NullMarked
package fecgen.cli.plot;

import org.jspecify.annotations.NullMarked;
