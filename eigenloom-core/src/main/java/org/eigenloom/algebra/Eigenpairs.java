package org.eigenloom.algebra;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;

/**
 * Eigenpairs of a matrix pencil, in ascending order.
 *
 * @param values the eigenvalues
 * @param vectors one column for each, orthonormal in the mass matrix
 * @param errors how far an iteration has left each value from the pencil's own
 */
public record Eigenpairs(double[] values, Dense vectors, double[] errors) {

  /** Takes the pairs of a direct solver. */
  public Eigenpairs(double[] values, Dense vectors) {
    this(values, vectors, new double[values.length]);
  }

  /** Returns the number of pairs. */
  public int size() {
    return values.length;
  }

  /** Returns a copy of the pairs with the given indices. */
  public Eigenpairs select(int[] indices, Arena arena) {
    double[] chosen = new double[indices.length];
    double[] left = new double[indices.length];
    for (int i = 0; i < indices.length; i++) {
      chosen[i] = values[indices[i]];
      left[i] = errors[indices[i]];
    }
    return new Eigenpairs(chosen, vectors.select(indices, arena), left);
  }

  /** Returns a copy of the pairs that are nearest to a target, so many at most. */
  public Eigenpairs nearest(int most, double target, Arena arena) {
    int count = Math.min(most, size());
    return select(run(nearestRun(values, count, target), count), arena);
  }

  /** Returns the first index of the run of so many ascending values that are nearest a target. */
  public static int nearestRun(double[] values, int count, double target) {
    int first = 0;
    while (first + count < values.length
        && values[first + count] - target < target - values[first]) {
      first++;
    }
    return first;
  }

  /** Returns so many consecutive indices. */
  public static int[] run(int first, int count) {
    int[] indices = new int[count];
    for (int i = 0; i < count; i++) {
      indices[i] = first + i;
    }
    return indices;
  }
}
