/** The cosim command and its reports. */
@NullMarked
package fecgen.cli.cosim;

import org.jspecify.annotations.NullMarked;
