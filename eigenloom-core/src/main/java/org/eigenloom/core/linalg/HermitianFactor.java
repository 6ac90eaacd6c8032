package org.eigenloom.core.linalg;

import org.eigenloom.core.linalg.Blas.Op;
import org.jspecify.annotations.Nullable;

/**
 * A matrix w that makes w a w' diagonal with entries -1 and then 1, for a Hermitian matrix a. It
 * comes from Cholesky's factor where a is positive definite, and otherwise from the factorisation
 * of Bunch and Kaufman (1977) with rook pivoting.
 */
public final class HermitianFactor {
  /** Cholesky's real factor r, with w = r'^-1, or else w' itself. */
  private final Dense factor;

  private final boolean triangular;
  private final int negatives;

  private HermitianFactor(Dense factor, boolean triangular, int negatives) {
    this.factor = factor;
    this.triangular = triangular;
    this.negatives = negatives;
  }

  /** Factors in place, from the upper triangle. Returns null if not positive definite. */
  public static @Nullable HermitianFactor definite(Dense a) {
    Matrix imaginary = a.imaginary();
    boolean positive =
        imaginary == null ? Lapack.cholesky(a.real()) : Lapack.inverseCholesky(a.real(), imaginary);
    return positive ? new HermitianFactor(a, imaginary == null, 0) : null;
  }

  /** Factors any Hermitian matrix in place, from its upper triangle. */
  public static HermitianFactor any(Dense a) {
    try (Arena arena = new Arena()) {
      Dense original = a.copy(arena);
      HermitianFactor root = definite(a);
      if (root != null) {
        return root;
      }
      // Equilibration keeps small pivots accurate when the basis functions differ in size.
      double[] scales = original.diagonal();
      double smallest = Double.MIN_NORMAL;
      for (double entry : scales) {
        smallest = Math.max(smallest, 1e-12 * Math.abs(entry));
      }
      for (int i = 0; i < scales.length; i++) {
        scales[i] = 1 / Math.sqrt(Math.max(Math.abs(scales[i]), smallest));
      }
      Dense scaled = original.scaledRows(scales, arena);
      scaled.scaleColumns(scales);
      return indefinite(BunchKaufman.of(scaled, arena), scales, a);
    }
  }

  /** Writes w' into a target: the directions at unit size, and the negative ones first. */
  private static HermitianFactor indefinite(BunchKaufman pivots, double[] scales, Dense target) {
    double[] values = pivots.values();
    int negatives = 0;
    for (double value : values) {
      negatives += value < 0 ? 1 : 0;
    }
    double[] column = new double[scales.length];
    double[] placed = new double[scales.length];
    for (int part = 0; part < target.parts().size(); part++) {
      Matrix source = pivots.directions().parts().get(part);
      int[] next = {0, negatives};
      for (int j = 0; j < values.length; j++) {
        source.read(j, column);
        double size = 1 / Math.sqrt(Math.max(Math.abs(values[j]), Math.ulp(1.0)));
        place(column, pivots.rows(), size, scales, placed);
        target.parts().get(part).write(next[values[j] < 0 ? 0 : 1]++, placed);
      }
    }
    return new HermitianFactor(target, false, negatives);
  }

  private static void place(
      double[] column, int[] rows, double size, double[] scales, double[] target) {
    for (int i = 0; i < rows.length; i++) {
      target[rows[i]] = size * scales[rows[i]] * column[i];
    }
  }

  /** Returns the number of negative eigenvalues. */
  public int negatives() {
    return negatives;
  }

  /** Returns w a w' as a new matrix, which is complex if that is asked for. */
  public Dense congruent(Dense a, boolean complex, Arena arena) {
    try (Arena scratch = new Arena()) {
      Dense half = a.copy(complex, scratch);
      forward(half);
      Dense whole = half.adjoint(arena);
      forward(whole);
      return whole;
    }
  }

  /** Overwrites b with w b. */
  public void forward(Dense b) {
    apply(Op.T, b);
  }

  /** Overwrites b with w' b. */
  public void backward(Dense b) {
    apply(Op.N, b);
  }

  /** Changes the sign of the rows of b that belong to negative eigenvalues. */
  public void flip(Dense b) {
    if (negatives > 0) {
      Dense rows = b.rowBlock(0, negatives);
      rows.add(-2, rows);
    }
  }

  private void apply(Op op, Dense b) {
    if (triangular) {
      Blas.solveLeft(factor.real(), op, b.real());
      Matrix imaginary = b.imaginary();
      if (imaginary != null) {
        Blas.solveLeft(factor.real(), op, imaginary);
      }
      return;
    }
    try (Arena arena = new Arena()) {
      b.copyFrom(Dense.product(factor, op, b, Op.N, arena));
    }
  }
}
