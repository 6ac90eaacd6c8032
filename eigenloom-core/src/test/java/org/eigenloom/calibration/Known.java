package org.eigenloom.calibration;

import java.time.Duration;
import java.util.Arrays;
import org.eigenloom.InvalidInputException;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.problem.request.Request;

/**
 * A problem file with its lowest eigenvalues, from a closed form or a one-line equation.
 *
 * @param source the text of the problem file
 * @param first the number of the first of them
 * @param exact ascending
 */
record Known(String source, int first, double[] exact) {

  /**
   * The exact values, and the constants in the file, are themselves rounded by about this share.
   */
  private static final double REFERENCE = 4e-15;

  /** Takes so many of the lowest of some levels, or all if there are fewer. */
  static Known of(String source, int count, double[] levels) {
    double[] sorted = levels.clone();
    Arrays.sort(sorted);
    return new Known(source, 1, Arrays.copyOf(sorted, Math.min(count, sorted.length)));
  }

  /**
   * How a solve compares with the exact values, relative to the tolerance's scales.
   *
   * @param converged whether the solver claimed the tolerance
   * @param error the largest true error
   * @param covered whether every estimate is at or above its error
   * @param estimates each estimate
   * @param errors each true error
   * @param shown whether the solver showed that no state is missing
   * @param remark its warnings, or why it refused
   */
  record Verdict(
      boolean converged,
      double error,
      boolean covered,
      double[] estimates,
      double[] errors,
      boolean shown,
      String remark) {}

  Verdict solve(double tolerance, long seed, double seconds) {
    Spectrum spectrum;
    try {
      spectrum =
          Solver.lowest(exact.length)
              .first(first)
              .tolerance(tolerance)
              .seed(seed)
              .timeLimit(Duration.ofMillis((long) (1000 * seconds)))
              .solve(Problem.parse(source));
    } catch (InvalidInputException refusal) {
      return new Verdict(
          false,
          Double.POSITIVE_INFINITY,
          true,
          new double[0],
          new double[0],
          false,
          refusal.getMessage());
    }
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
    return new Verdict(
        spectrum.converged(),
        error,
        covered,
        estimates,
        errors,
        spectrum.isShownComplete(),
        String.join(" ", spectrum.warnings()));
  }
}
