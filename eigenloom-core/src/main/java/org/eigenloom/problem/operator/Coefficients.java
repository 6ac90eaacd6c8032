package org.eigenloom.problem.operator;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;

/**
 * An operator's coefficients at some points, which are the last index of every array.
 *
 * <p>Functions come as a table with a column each. It has a block of rows for the values and one
 * for the derivatives along each axis. Within a block, each component has a row for every point.
 */
public interface Coefficients {
  /** Adds the forms of some functions, on a rule with these weights, to the upper triangles. */
  void addForms(Forms forms, double[] weights, Dense table);

  /** Returns the conormal derivative of each component along a vector field, times some factors. */
  Dense flux(double[][] vectors, double[] factors, Dense table, Arena arena);

  /** Returns the size of the principal symbol, v' a v, for a vector field v. */
  double[] symbol(double[][] vectors);

  /**
   * Returns the entries that multiply two derivatives. The first and the last must lie on the
   * diagonal: the larger of them is taken as the size of the whole.
   */
  double[][] principalPart();

  /** Returns the entries of V - eigenvalue rho, in any fixed order. */
  double[][] lowerOrderPart(double eigenvalue);
}
