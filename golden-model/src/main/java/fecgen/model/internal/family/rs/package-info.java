/** The insides of Reed-Solomon codes. */
@NullMarked
package fecgen.model.internal.family.rs;

import org.jspecify.annotations.NullMarked;
