/** The commands for devices and boards: synth, board-test and boards. */
@NullMarked
package fecgen.cli.synth;

import org.jspecify.annotations.NullMarked;
