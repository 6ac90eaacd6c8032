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
  /** A count and an iteration may disagree on a value by this share of its height above a floor. */
  static final double BLUR = 1e-9;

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
  public Eigenpairs with(OtherLevels rest) {
    return new Eigenpairs(values, vectors, errors, rest);
  }

  /**
   * Counts the eigenvalues below these pairs, which are those nearest to a target, from the count
   * at a shift. That needs the shift to lie within their reach, and clear of each.
   *
   * @param floor a value below all eigenvalues
   */
  int below(double shift, int count, double target, double floor) {
    int below = count;
    double reach = 0;
    for (int i = 0; i < size(); i++) {
      if (Math.abs(values[i] - shift) <= errors[i] + BLUR * (values[i] - floor)) {
        return OtherLevels.UNCOUNTED;
      }
      below -= values[i] < shift ? 1 : 0;
      reach = Math.max(reach, Math.abs(values[i] - target));
    }
    return Math.abs(target - shift) < reach && below >= 0 ? below : OtherLevels.UNCOUNTED;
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
