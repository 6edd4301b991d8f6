/** BCH codes, as subfield subcodes of Reed-Solomon. */
@NullMarked
package fecgen.model.internal.family.bch;

import org.jspecify.annotations.NullMarked;
