/** Options, their values as text, and refusals. It knows no code, so fields can use it too. */
@NullMarked
package fecgen.model.internal.spec.option;

import org.jspecify.annotations.NullMarked;
