/** What blocks ask to have proved about them. */
@NullMarked
package fecgen.hdlgen.proof;

import org.jspecify.annotations.NullMarked;
