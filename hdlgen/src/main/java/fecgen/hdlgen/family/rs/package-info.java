/** Hardware for Reed-Solomon codes. */
@NullMarked
package fecgen.hdlgen.family.rs;

import org.jspecify.annotations.NullMarked;
