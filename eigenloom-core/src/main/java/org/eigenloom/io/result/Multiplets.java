package org.eigenloom.io.result;

import java.util.Arrays;
import org.eigenloom.estimate.ModeErrorEstimator;
import org.eigenloom.problem.request.Request;

/** Groups ascending eigenvalues that their error estimates cannot tell apart. */
final class Multiplets {

  private Multiplets() {}

  /** Returns, for each eigenvalue, the size of the run whose error intervals share a point. */
  static int[] sizes(double[] eigenvalues, double[] estimates) {
    double[] radii = Request.scales(eigenvalues);
    for (int i = 0; i < radii.length; i++) {
      radii[i] = Math.min(estimates[i], ModeErrorEstimator.WIDEST_LEVEL * radii[i]);
    }
    int[] sizes = new int[eigenvalues.length];
    int start = 0;
    while (start < sizes.length) {
      double reach = eigenvalues[start] + radii[start];
      int end = start + 1;
      while (end < sizes.length && eigenvalues[end] - radii[end] <= reach) {
        reach = Math.min(reach, eigenvalues[end] + radii[end]);
        end++;
      }
      Arrays.fill(sizes, start, end, end - start);
      start = end;
    }
    return sizes;
  }
}
