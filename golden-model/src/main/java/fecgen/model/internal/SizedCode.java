package fecgen.model.internal;

import fecgen.model.Code;
import fecgen.model.field.Field;

/** A code that knows its alphabet, n, k and d from the start. */
public abstract class SizedCode implements Code {
  private final Field field;
  private final int length;
  private final int dimension;
  private final int distance;

  protected SizedCode(Field field, int length, int dimension, int distance) {
    this.field = field;
    this.length = length;
    this.dimension = dimension;
    this.distance = distance;
  }

  @Override
  public final Field field() {
    return field;
  }

  @Override
  public final int length() {
    return length;
  }

  @Override
  public final int dimension() {
    return dimension;
  }

  @Override
  public final int distance() {
    return distance;
  }
}
