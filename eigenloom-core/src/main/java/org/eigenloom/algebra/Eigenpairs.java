package org.eigenloom.algebra;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;

/**
 * Eigenpairs of a matrix pencil, in ascending order.
 *
 * @param values the eigenvalues
 * @param vectors one column for each, orthonormal in the mass matrix
 * @param errors how far an iteration has left each value from the pencil's own
 * @param others what is known of the rest of the spectrum
 */
public record Eigenpairs(double[] values, Dense vectors, double[] errors, OtherLevels others) {
  /** Takes the lowest pairs. */
  public Eigenpairs(double[] values, Dense vectors, double[] errors) {
    this(values, vectors, errors, OtherLevels.NONE);
  }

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
    return window(nearestRun(values, count, target), count, arena);
  }

  /** Returns a copy of so many pairs from an index on. The rest join the other levels. */
  Eigenpairs window(int first, int count, Arena arena) {
    OtherLevels rest =
        others.and(values, errors, 0, first).and(values, errors, first + count, size());
    boolean counted = others.below() != OtherLevels.UNCOUNTED;
    return select(run(first, count), arena)
        .with(counted ? rest.withBelow(others.below() + first) : rest);
  }

  /** Returns these pairs with other knowledge of the rest. */
  Eigenpairs with(OtherLevels rest) {
    return new Eigenpairs(values, vectors, errors, rest);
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
