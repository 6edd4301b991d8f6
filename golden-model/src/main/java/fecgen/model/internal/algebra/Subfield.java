package fecgen.model.internal.algebra;

import fecgen.model.field.Field;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A field GF(q) and its copy inside GF(q^m). Both maps are linear over the prime field. */
public final class Subfield {
  private final Field small;
  private final Field large;
  private final int[] images;

  /** The place values of the fewest low digits that tell the copy's elements apart. */
  private final int[] places;

  private final int[] byDigits;

  public Subfield(Field small, Field large) {
    this.small = small;
    this.large = large;
    int x = imageOfX();
    images = IntStream.range(0, small.order()).map(symbol -> substitute(symbol, x)).toArray();
    places = tellingPlaces();
    byDigits = new int[small.order()];
    for (int symbol = 0; symbol < images.length; symbol++) {
      byDigits[digitsAt(places, images[symbol])] = symbol;
    }
  }

  public Field small() {
    return small;
  }

  public Field large() {
    return large;
  }

  public int embed(int symbol) {
    return images[symbol];
  }

  /** Undoes {@link #embed}. An element outside the copy gives a symbol of no meaning. */
  public int project(int element) {
    return byDigits[digitsAt(places, element)];
  }

  public boolean contains(int element) {
    return embed(project(element)) == element;
  }

  /** The first power of the copy's generator that is a root of the small field's polynomial. */
  private int imageOfX() {
    if (small.order() == large.order()) {
      return small.degree() == 1 ? 0 : small.characteristic();
    }
    int gamma = large.power(large.generator(), (large.order() - 1) / (small.order() - 1));
    int x = small.degree() == 1 ? 0 : gamma;
    while (substitute(small.polynomial(), x) != 0) {
      x = large.multiply(x, gamma);
    }
    return x;
  }

  /** The value at x of the polynomial with these base-p digits. */
  private int substitute(int digits, int x) {
    int p = small.characteristic();
    return digits == 0 ? 0 : large.add(digits % p, large.multiply(x, substitute(digits / p, x)));
  }

  private int[] tellingPlaces() {
    int[] chosen = {};
    for (int place = 1; place < large.order(); place *= large.characteristic()) {
      int[] more = Arrays.copyOf(chosen, chosen.length + 1);
      more[chosen.length] = place;
      chosen = readingAsZero(more) < readingAsZero(chosen) ? more : chosen;
    }
    return chosen;
  }

  private long readingAsZero(int[] chosen) {
    return Arrays.stream(images).filter(image -> digitsAt(chosen, image) == 0).count();
  }

  private int digitsAt(int[] chosen, int element) {
    int p = large.characteristic();
    int digits = 0;
    for (int place : chosen) {
      digits = digits * p + element / place % p;
    }
    return digits;
  }
}
