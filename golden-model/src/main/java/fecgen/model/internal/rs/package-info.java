/** The insides of Reed-Solomon codes. */
@NullMarked
package fecgen.model.internal.rs;

import org.jspecify.annotations.NullMarked;
