package org.eigenloom.space;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.pod.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * The basis on a reference cell. Its first functions span the coarse subspace; the rest, its tail,
 * serve to measure that subspace's error. Tables hold values above reference derivatives.
 */
public interface CellBasis {
  /** Returns the number of functions. */
  int size();

  /** Returns the number of functions in the coarse subspace. */
  int coarse();

  /** Returns the table of all functions, which must not be changed. */
  Matrix table(double[][] points, TableCache tables, Arena arena);

  /** Returns the table of combinations, with the help of shared tables if they are given. */
  Matrix combine(
      double[][] points, Matrix weights, boolean slopes, @Nullable TableCache tables, Arena arena);
}
