package org.eigenloom.space.pod;

import java.util.Arrays;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * The product of features and weights, in half the operations if each function is odd or even. The
 * features are then ordered as in {@link ScaledNetwork}: the constant, the odd, the even. Any other
 * weights get the plain product.
 */
final class ParityProduct {
  /** With fewer features, sorting the columns costs more than it saves. */
  private static final int FEWEST = 64;

  private ParityProduct() {}

  /**
   * Returns the product, and spoils the features.
   *
   * @param weights a column for each function, with a row for each feature
   */
  static Matrix product(Matrix features, double[] weights, Arena arena) {
    int width = features.columns();
    int size = weights.length / width;
    int pairs = width / 2;
    Matrix table = arena.blank(features.rows(), size);
    try (Arena scratch = new Arena()) {
      Matrix all = scratch.of(width, size, weights);
      int[] parities = width < FEWEST ? null : parities(weights, width);
      if (parities == null) {
        table.gemm(1, features, all, 0);
        return table;
      }
      fill(table, where(parities, 1), features.columnBlock(1, pairs), all.rowBlock(1, pairs));
      // The constant takes the place of the last odd feature, next to the even ones.
      features.columnBlock(pairs, 1).copyFrom(features.columnBlock(0, 1));
      Blas.copyVector(all.rowBlock(0, 1), all.rowBlock(pairs, 1));
      int rest = width - pairs;
      fill(table, where(parities, 0), features.columnBlock(pairs, rest), all.rowBlock(pairs, rest));
    }
    return table;
  }

  /** Returns 1 for each odd function and 0 for each even one, or null if one is neither. */
  private static int @Nullable [] parities(double[] weights, int width) {
    double[] zeros = new double[width];
    int[] parities = new int[weights.length / width];
    int half = 1 + width / 2;
    for (int k = 0, start = 0; k < parities.length; k++, start += width) {
      if (weights[start] == 0
          && Arrays.equals(weights, start + half, start + width, zeros, half, width)) {
        parities[k] = 1;
      } else if (!Arrays.equals(weights, start + 1, start + half, zeros, 1, half)) {
        return null;
      }
    }
    return parities;
  }

  private static int[] where(int[] parities, int parity) {
    int[] columns = new int[parities.length];
    int count = 0;
    for (int k = 0; k < parities.length; k++) {
      if (parities[k] == parity) {
        columns[count++] = k;
      }
    }
    return Arrays.copyOf(columns, count);
  }

  private static void fill(Matrix table, int[] columns, Matrix features, Matrix weights) {
    try (Arena arena = new Arena()) {
      Matrix chosen = arena.blank(weights.rows(), columns.length);
      for (int j = 0; j < columns.length; j++) {
        chosen.columnBlock(j, 1).copyFrom(weights.columnBlock(columns[j], 1));
      }
      Matrix part = features.times(chosen, arena);
      for (int j = 0; j < columns.length; j++) {
        table.columnBlock(columns[j], 1).copyFrom(part.columnBlock(j, 1));
      }
    }
  }
}
