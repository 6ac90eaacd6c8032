package org.eigenloom.io.result;

import java.util.Arrays;

/** Groups ascending eigenvalues that their error estimates cannot tell apart. */
public final class Multiplets {

  private Multiplets() {}

  /** Returns, for each eigenvalue, the size of the run whose error intervals share a point. */
  public static int[] sizes(double[] eigenvalues, double[] estimates) {
    int[] sizes = new int[eigenvalues.length];
    int start = 0;
    while (start < sizes.length) {
      double reach = eigenvalues[start] + estimates[start];
      int end = start + 1;
      while (end < sizes.length && eigenvalues[end] - estimates[end] <= reach) {
        reach = Math.min(reach, eigenvalues[end] + estimates[end]);
        end++;
      }
      Arrays.fill(sizes, start, end, end - start);
      start = end;
    }
    return sizes;
  }
}
