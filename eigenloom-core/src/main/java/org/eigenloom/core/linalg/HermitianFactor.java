package org.eigenloom.core.linalg;

import org.eigenloom.core.linalg.Blas.Op;
import org.jspecify.annotations.Nullable;

/**
 * A matrix w that makes w a w' diagonal with entries -1 and then 1, for a Hermitian matrix a. It
 * comes from Cholesky's factor where a is positive definite, and otherwise from its eigenvectors.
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
      // Equilibration keeps small eigenvalues accurate when the basis functions differ in size.
      double[] scales = original.diagonal();
      double smallest = Double.MIN_NORMAL;
      for (double entry : scales) {
        smallest = Math.max(smallest, 1e-12 * Math.abs(entry));
      }
      for (int i = 0; i < scales.length; i++) {
        scales[i] = 1 / Math.sqrt(Math.max(Math.abs(scales[i]), smallest));
      }
      Dense vectors = original.scaledRows(scales, arena);
      vectors.scaleColumns(scales);
      double[] values = vectors.eigen();
      int negatives = 0;
      for (int i = 0; i < values.length; i++) {
        negatives += values[i] < 0 ? 1 : 0;
        values[i] = 1 / Math.sqrt(Math.max(Math.abs(values[i]), Math.ulp(1.0)));
      }
      vectors.scaleColumns(values);
      a.copyFrom(vectors.scaledRows(scales, arena));
      return new HermitianFactor(a, false, negatives);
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
