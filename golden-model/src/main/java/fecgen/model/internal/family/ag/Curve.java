package fecgen.model.internal.family.ag;

import fecgen.model.field.Field;
import java.util.List;

/**
 * A curve over GF(l^2), seen as a cover of the line of its first coordinate x. Above each value of
 * x that is used lies a <i>fibre</i> of a points, and x has one pole, of order a, at infinity.
 *
 * <p>The functions with no other pole are then the sums of x^i·y_j, for a functions y_j, of which
 * y_j has the least pole order that is j modulo a. We call i the <i>degree</i> of that term and j
 * its <i>residue</i>.
 */
public sealed interface Curve permits Hermitian, Tower {
  Field field();

  /** The curve's equation, in ASCII. */
  String equation();

  /** The points in a fibre, a. */
  int fibreSize();

  /** The values of x that are used. */
  int fibres();

  /** By formula, so it costs nothing. */
  PoleOrders poleOrders();

  /** The coordinates of each point, in dictionary order. That keeps each fibre together. */
  List<List<Integer>> points();

  /** y_0 to y_(a-1). At infinity each has the leading coefficient 1, and so have their products. */
  List<CurveFunction> basis();

  /** The square root of q. */
  default int ell() {
    return (int) Math.round(Math.sqrt(field().order()));
  }

  default int length() {
    return fibres() * fibreSize();
  }
}
