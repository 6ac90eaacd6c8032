package org.eigenloom.space;

import org.eigenloom.core.linalg.Matrix;

/** A basis that is orthonormal in its cell's mean. */
public sealed interface OrthonormalBasis extends CellBasis permits FlatBasis, PolarBasis {

  /** Takes from values at a rule's points their projection on the basis, in the given mean. */
  void deflate(double[][] points, double[] mean, Matrix values);
}
