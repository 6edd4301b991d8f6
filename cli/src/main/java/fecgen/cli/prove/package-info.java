/** The prove command and its report. */
@NullMarked
package fecgen.cli.prove;

import org.jspecify.annotations.NullMarked;
