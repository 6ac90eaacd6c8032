package org.eigenloom.space;

import org.eigenloom.core.linalg.Matrix;

/** A basis that is orthonormal in its cell's mean, and whose functions come by order. */
public interface OrthonormalBasis extends CellBasis {
  /** Returns for each function 0 in the last two orders, 1 in the two before, and otherwise 2. */
  int[] shells(boolean angular);

  /** Takes from values at a rule's points their projection on the basis, in the given mean. */
  void deflate(double[][] points, double[] mean, Matrix values);
}
