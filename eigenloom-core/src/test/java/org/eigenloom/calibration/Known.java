package org.eigenloom.calibration;

import java.util.Arrays;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.problem.request.Request;

/**
 * A problem file with its lowest eigenvalues, from a closed form or a one-line equation.
 *
 * @param source the text of the problem file
 * @param exact ascending
 */
record Known(String source, double[] exact) {

  /**
   * The exact values, and the constants in the file, are themselves rounded by about this share.
   */
  private static final double REFERENCE = 4e-15;

  /** Takes so many of the lowest of some levels, or all if there are fewer. */
  static Known of(String source, int count, double[] levels) {
    double[] sorted = levels.clone();
    Arrays.sort(sorted);
    return new Known(source, Arrays.copyOf(sorted, Math.min(count, sorted.length)));
  }

  /**
   * How a solve compares with the exact values, relative to the tolerance's scales.
   *
   * @param converged whether the solver claimed the tolerance
   * @param error the largest true error
   * @param covered whether every estimate is at or above its error
   * @param estimates each estimate
   * @param errors each true error
   */
  record Verdict(
      boolean converged, double error, boolean covered, double[] estimates, double[] errors) {}

  Verdict solve(double tolerance, long seed) {
    Spectrum spectrum =
        Solver.lowest(exact.length).tolerance(tolerance).seed(seed).solve(Problem.parse(source));
    double[] scales = Request.scales(exact);
    double[] estimates = new double[spectrum.count()];
    double[] errors = new double[spectrum.count()];
    double error = spectrum.count() < exact.length ? Double.POSITIVE_INFINITY : 0;
    boolean covered = true;
    for (int i = 0; i < errors.length; i++) {
      estimates[i] = spectrum.errorEstimate(i) / scales[i];
      errors[i] = Math.abs(spectrum.eigenvalue(i) - exact[i]) / scales[i];
      covered &= errors[i] <= estimates[i] + REFERENCE;
      error = Math.max(error, errors[i]);
    }
    return new Verdict(spectrum.converged(), error, covered, estimates, errors);
  }
}
