package org.eigenloom.algebra;

import java.util.Arrays;

/**
 * What a solver has seen of a pencil's eigenvalues beside a run of them that it returns.
 *
 * @param below how many lie below the run, or {@link #UNCOUNTED}
 * @param values some that are not in the run, in any order; the nearest are among them
 * @param errors how far each of those may be from the pencil's own
 */
public record OtherLevels(int below, double[] values, double[] errors) {
  /** The count of a run whose place in the spectrum is not known. */
  public static final int UNCOUNTED = -1;

  /** For the lowest pairs, with nothing known beyond them. */
  public static final OtherLevels NONE = new OtherLevels(0, new double[0], new double[0]);

  /** Returns these levels for a run that has so many below it. */
  OtherLevels withBelow(int count) {
    return new OtherLevels(count, values, errors);
  }

  /** Returns these levels and those from one index up to another of some more. */
  OtherLevels and(double[] more, double[] moreErrors, int from, int to) {
    double[] allValues = Arrays.copyOf(values, values.length + to - from);
    double[] allErrors = Arrays.copyOf(errors, allValues.length);
    System.arraycopy(more, from, allValues, values.length, to - from);
    System.arraycopy(moreErrors, from, allErrors, values.length, to - from);
    return new OtherLevels(below, allValues, allErrors);
  }
}
