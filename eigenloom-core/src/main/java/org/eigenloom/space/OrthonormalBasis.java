package org.eigenloom.space;

import org.eigenloom.core.linalg.Matrix;

/** A basis that is orthonormal in its cell's mean, and whose functions come by order. */
public interface OrthonormalBasis extends CellBasis {
  /** Returns the number of directions that have an order of their own. */
  int directions();

  /**
   * Returns for each function 0 in the last two orders of a direction, 1 in the two before, and
   * otherwise 2.
   */
  int[] shells(int direction);

  /** Takes from values at a rule's points their projection on the basis, in the given mean. */
  void deflate(double[][] points, double[] mean, Matrix values);
}
