package org.eigenloom.core.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import java.nio.IntBuffer;
import java.util.Arrays;
import org.bytedeco.openblas.global.openblas;

/**
 * A basis in which an indefinite Hermitian matrix is diagonal, from LAPACK's factorisation p u d u'
 * p' with blocks of order one and two in d. It costs a tenth of what eigenvectors do.
 *
 * @param directions the basis, with its rows permuted
 * @param rows where each of those rows belongs
 * @param values the matrix's form on each direction
 */
record BunchKaufman(Dense directions, int[] rows, double[] values) {
  /** The work of a real matrix and of a complex one, in operations for each cube of the order. */
  private static final double[] COST = {2, 8};

  /** Factors a matrix from its upper triangle, and spoils it. */
  static BunchKaufman of(Dense a, Arena arena) {
    int n = a.rows();
    NativeCalls.foresee(COST[a.isComplex() ? 1 : 0], n);
    int[] swaps = new int[n];
    Matrix above = arena.zeros(a.parts().size(), n);
    double[] diagonal = invertedFactor(a, above, swaps, arena);
    Dense directions = a.adjoint(arena);
    int[] rows = new int[n];
    Arrays.setAll(rows, i -> i);
    for (int k = n - 1; k >= 0; k--) {
      int other = Math.abs(swaps[k]) - 1;
      int kept = rows[k];
      rows[k] = rows[other];
      rows[other] = kept;
    }
    for (int k = 0; k < n; k += swaps[k] < 0 ? 2 : 1) {
      if (swaps[k] < 0) {
        diagonalise(directions.columnBlock(k, 2), diagonal, k, above.column(k + 1));
      }
    }
    return new BunchKaufman(directions, rows, diagonal);
  }

  /** Overwrites the matrix with the inverse of u, and returns the diagonal of d. */
  private static double[] invertedFactor(Dense a, Matrix above, int[] swaps, Arena arena) {
    int n = a.rows();
    IntBuffer pivots = IntBuffer.wrap(swaps);
    Matrix work = arena.blank(2 * n, Lapack.PANEL);
    int length = n * Lapack.PANEL;
    byte upper = Lapack.UPPER;
    Matrix imaginary = a.imaginary();
    // A positive code says that a pivot is zero, which leaves the factors valid.
    if (imaginary == null) {
      Matrix u = a.real();
      openblas.LAPACKE_dsytrf_rk_work(
          LAPACK_COL_MAJOR,
          upper,
          n,
          u.data(),
          u.stride(),
          above.data(),
          pivots,
          work.data(),
          length);
      openblas.LAPACKE_dtrtri_work(LAPACK_COL_MAJOR, upper, (byte) 'U', n, u.data(), u.stride());
      double[] zeros = new double[n];
      for (int j = 0; j + 1 < n; j++) {
        u.write(j + 1, j, zeros, n - j - 1);
      }
    } else {
      Matrix u = Lapack.interleave(a.real(), imaginary, arena);
      openblas.LAPACKE_zhetrf_rk_work(
          LAPACK_COL_MAJOR, upper, n, u.data(), n, above.data(), pivots, work.data(), length);
      openblas.LAPACKE_ztrtri_work(LAPACK_COL_MAJOR, upper, (byte) 'U', n, u.data(), n);
      Lapack.separate(u, a.real(), imaginary, true);
    }
    double[] diagonal = a.diagonal();
    for (int i = 0; i < n; i++) {
      a.real().set(i, i, 1);
    }
    return diagonal;
  }

  /** Turns the two directions of a block of d into its eigenvectors. */
  private static void diagonalise(Dense pair, double[] diagonal, int first, double[] above) {
    try (Arena arena = new Arena()) {
      Dense block = Dense.zeros(2, 2, pair.isComplex(), arena);
      for (int i = 0; i < 2; i++) {
        block.real().set(i, i, diagonal[first + i]);
      }
      for (int part = 0; part < above.length; part++) {
        block.parts().get(part).set(0, 1, above[part]);
      }
      System.arraycopy(block.eigen(), 0, diagonal, first, 2);
      pair.copyFrom(pair.times(block, arena));
    }
  }
}
