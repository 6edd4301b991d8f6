package fecgen.model.internal.layout;

import fecgen.model.field.Field;
import java.util.Arrays;

/**
 * Between the conventional basis of GF(256) modulo 0x187 and the CCSDS dual basis. Bit i of the
 * dual form of z, from the most significant, is Tr(z·α^(117i)). Both maps are linear over GF(2).
 */
public final class DualBasisMap {
  static final int POLYNOMIAL = 0x187;

  private static final int[] TO_DUAL = new int[256];
  private static final int[] FROM_DUAL = new int[256];

  static {
    Field field = Field.of(256, POLYNOMIAL);
    for (int z = 0; z < 256; z++) {
      int dual = 0;
      for (int i = 0; i < 8; i++) {
        dual = 2 * dual + trace(field, field.multiply(z, field.power(2, 117L * i)));
      }
      TO_DUAL[z] = dual;
      FROM_DUAL[dual] = z;
    }
  }

  private DualBasisMap() {}

  private static int trace(Field field, int z) {
    int sum = 0;
    for (int i = 0; i < 8; i++) {
      sum ^= field.power(z, 1L << i);
    }
    return sum;
  }

  public static int toDual(int conventional) {
    return TO_DUAL[conventional];
  }

  public static int[] toDual(int[] conventional) {
    return map(conventional, TO_DUAL);
  }

  public static int fromDual(int dual) {
    return FROM_DUAL[dual];
  }

  public static int[] fromDual(int[] dual) {
    return map(dual, FROM_DUAL);
  }

  private static int[] map(int[] symbols, int[] table) {
    int[] mapped = new int[symbols.length];
    Arrays.setAll(mapped, i -> table[symbols[i]]);
    return mapped;
  }
}
