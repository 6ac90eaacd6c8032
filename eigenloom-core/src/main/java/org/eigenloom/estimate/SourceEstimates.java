package org.eigenloom.estimate;

import org.eigenloom.problem.request.Request;

/**
 * The estimate of a source problem's relative error in L2. The budgets hold squares, which add up
 * over patches, for two functions: the solution, and the response to the operator's softest mode.
 * That need only be known roughly, but until it is, an eigenvalue at zero could go unseen.
 *
 * @param own each function's squared error that refinement lowers
 * @param rounding the solution's error that it does not
 */
public record SourceEstimates(double[] own, double rounding) implements Estimates {
  /** The column of the solution. */
  public static final int SOLUTION = 0;

  /** The column of the response to the softest mode. */
  static final int PROBE = 1;

  /** The square of a change by half, which shows that the softest mode's eigenvalue is not zero. */
  private static final double PROBE_ALLOWED = 0.25;

  /** Beyond this relative error, the solution's own norm says little of the true one. */
  private static final double UNRESOLVED = 0.5;

  @Override
  public double[] truncation() {
    return new double[own.length];
  }

  @Override
  public double[] allowed(double tolerance) {
    double left =
        Math.max(Math.max(tolerance / (1 + tolerance), Request.ROUNDING) - rounding, rounding);
    return new double[] {left * left, PROBE_ALLOWED};
  }

  @Override
  public double worst() {
    double error = Math.sqrt(own[SOLUTION]) + rounding;
    error /= 1 - Math.min(error, UNRESOLVED);
    return Math.min(Double.MAX_VALUE, own[PROBE] <= PROBE_ALLOWED ? error : Math.max(1, error));
  }

  /** Returns whether refinement has nothing left to do. */
  public boolean isSettled(double tolerance) {
    return own[SOLUTION] <= allowed(tolerance)[SOLUTION] && own[PROBE] <= PROBE_ALLOWED;
  }
}
