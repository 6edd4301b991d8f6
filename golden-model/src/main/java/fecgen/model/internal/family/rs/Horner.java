package fecgen.model.internal.family.rs;

import fecgen.model.field.Field;
import fecgen.model.internal.LongStep;

/** Horner's rule on the lowest {@code terms} coefficients of an array, constant first. */
final class Horner {
  private Horner() {}

  static int evaluate(Field field, int[] coefficients, int terms, int x) {
    int value = 0;
    for (int i = terms - 1; i >= 0; i--) {
      value = field.add(field.multiply(value, x), coefficients[i]);
    }
    return value;
  }

  /** The points are the inner loop, so that no multiplication waits for the one before. */
  static int[] evaluate(Field field, int[] coefficients, int terms, int[] points) {
    int[] values = new int[points.length];
    try (var step =
        LongStep.begin("evaluating a polynomial at every point", terms, points.length)) {
      for (int i = terms - 1; i >= 0; i--) {
        int coefficient = coefficients[i];
        for (int j = 0; j < points.length; j++) {
          values[j] = field.add(field.multiply(values[j], points[j]), coefficient);
        }
        step.advance();
      }
    }
    return values;
  }
}
