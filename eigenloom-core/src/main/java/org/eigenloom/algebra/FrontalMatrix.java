package org.eigenloom.algebra;

import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.HermitianFactor;
import org.eigenloom.core.linalg.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * One eliminated front of a multifrontal factorisation (Duff and Reid, 1983). Of the matrix [a b;
 * b' c] it keeps a factor w of a, with w a w' = s, and the coupling w b.
 */
record FrontalMatrix(HermitianFactor pivot, Dense coupling) {
  /** A front with more operations than these is shared among the threads. */
  private static final double LARGE = 2e7;

  /**
   * Eliminates in place, from the upper triangles, and leaves the Schur complement in c.
   *
   * @return null if a is to be definite and is not
   */
  static @Nullable FrontalMatrix of(Dense a, Dense b, Dense c, boolean definite) {
    HermitianFactor pivot = definite ? HermitianFactor.definite(a) : HermitianFactor.any(a);
    if (pivot == null) {
      return null;
    }
    FrontalMatrix front = new FrontalMatrix(pivot, b);
    int width = b.columns();
    double operations = (double) b.rows() * width * (b.rows() + width);
    int panels = operations < LARGE ? 1 : Math.min(width, Parallel.threads());
    Parallel.forEach(
        panels,
        panel -> {
          int from = width * panel / panels;
          pivot.forward(b.columnBlock(from, width * (panel + 1) / panels - from));
        });
    // Columns up to the root of a share hold that share of a triangle.
    Parallel.forEach(
        panels,
        panel ->
            front.update(
                c,
                (int) (width * Math.sqrt((double) panel / panels)),
                (int) (width * Math.sqrt((panel + 1.0) / panels))));
    return front;
  }

  /** Takes coupling' s coupling from some columns of an upper triangle. */
  private void update(Dense complement, int from, int to) {
    Dense panel = coupling.columnBlock(from, to - from);
    Dense diagonal = complement.block(from, from, to - from, to - from);
    int negatives = pivot.negatives();
    if (negatives > 0) {
      diagonal.addGram(1, panel.rowBlock(0, negatives));
    }
    diagonal.addGram(-1, panel.rowBlock(negatives, panel.rows() - negatives));
    if (from > 0) {
      subtract(coupling.columnBlock(0, from), panel, complement.block(0, from, from, to - from));
    }
  }

  /** Subtracts left' s right from a target. */
  private void subtract(Dense left, Dense right, Dense target) {
    int negatives = pivot.negatives();
    if (negatives == 0) {
      target.gemm(-1, left, Op.T, right, Op.N, 1);
      return;
    }
    int positives = left.rows() - negatives;
    target.gemm(1, left.rowBlock(0, negatives), Op.T, right.rowBlock(0, negatives), Op.N, 1);
    Dense rest = right.rowBlock(negatives, positives);
    target.gemm(-1, left.rowBlock(negatives, positives), Op.T, rest, Op.N, 1);
  }

  /** Eliminates the front's own unknowns from loads on them and on its boundary. */
  void forward(Dense own, Dense boundary) {
    pivot.forward(own);
    subtract(coupling, own, boundary);
  }

  /** Finds its own unknowns from what {@link #forward} left, given those on its boundary. */
  void backward(Dense own, Dense boundary) {
    own.gemm(-1, coupling, boundary, 1);
    pivot.flip(own);
    pivot.backward(own);
  }
}
