/** What a family is asked for, and what it hands back. */
@NullMarked
package fecgen.hdlgen.design;

import org.jspecify.annotations.NullMarked;
