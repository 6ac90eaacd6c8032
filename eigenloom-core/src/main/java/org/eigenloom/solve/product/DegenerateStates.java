package org.eigenloom.solve.product;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.space.product.ProductVectors;

/**
 * Turns the states of a multiple eigenvalue so that each has as much of one product as it can, by a
 * QR factorisation with pivoting (Damle, Lin and Ying, 2015). The iteration leaves them in any
 * mixture, which would have no plain label.
 */
final class DegenerateStates {
  private DegenerateStates() {}

  /** Returns the states, turned within each run of values that only rounding parts. */
  static ProductVectors unmixed(ProductVectors states, double[] values, double[] rounding) {
    try (Arena arena = new Arena()) {
      Dense vectors = states.dense(arena);
      for (int first = 0, end = 1; first < states.count(); first = end++) {
        while (end < states.count() && values[end] - values[first] <= rounding[first] / 2) {
          end++;
        }
        if (end - first > 1) {
          unmix(vectors.columnBlock(first, end - first), arena);
        }
      }
      return ProductVectors.of(vectors);
    }
  }

  private static void unmix(Dense vectors, Arena arena) {
    Dense rows = vectors.adjoint(arena);
    Dense turning = Dense.blank(rows.rows(), rows.rows(), rows.isComplex(), arena);
    for (int j = 0; j < turning.columns(); j++) {
      double[] squares = rows.dots(rows);
      int pivot = ProductVectors.largest(squares);
      Dense direction = turning.columnBlock(j, 1);
      direction.copyFrom(rows.columnBlock(pivot, 1));
      direction.scaleColumns(new double[] {1 / Math.sqrt(squares[pivot])});
      rows.gemm(-1, direction, direction.adjointTimes(rows, arena), 1);
    }
    vectors.copyFrom(vectors.times(turning, arena));
  }
}
