/** BCH codes, as subfield subcodes of Reed-Solomon. */
@NullMarked
package fecgen.model.internal.bch;

import org.jspecify.annotations.NullMarked;
