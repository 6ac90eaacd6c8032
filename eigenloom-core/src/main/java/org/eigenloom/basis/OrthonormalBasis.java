package org.eigenloom.basis;

import org.eigenloom.linalg.Matrix;

/** A basis that is orthonormal in its cell's mean. */
public sealed interface OrthonormalBasis extends CellBasis permits PlainBasis, RoundBasis {

  /** Takes from values at a rule's points their projection on the basis, in the given mean. */
  void deflate(double[][] points, double[] mean, Matrix values);
}
