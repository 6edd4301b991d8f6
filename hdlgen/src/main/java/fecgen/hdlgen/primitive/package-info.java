/** The RAM, ROM, FIFO and other small parts that all families share. */
@NullMarked
package fecgen.hdlgen.primitive;

import org.jspecify.annotations.NullMarked;
