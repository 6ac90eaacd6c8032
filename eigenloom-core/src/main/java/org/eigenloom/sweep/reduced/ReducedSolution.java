package org.eigenloom.sweep.reduced;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.problem.request.Request;

/**
 * One problem solved on a projection, with what its residuals say.
 *
 * @param pairs the wanted pairs, and spare ones above them
 * @param residuals see {@link ReducedPencil#residuals}
 * @param errors how far each value may be above that of the whole space
 * @param targets the squared residual with which each would be good enough
 * @param allowed the error in each that the tolerance of the wanted ones allows
 */
record ReducedSolution(
    Eigenpairs pairs, Dense residuals, double[] errors, double[] targets, double[] allowed) {
  /** Temple's bound treats each mode alone; this covers what they do to each other. */
  private static final double TEMPLE_SAFETY = 2;

  /** The share of the tolerance that is spent on the projection. */
  private static final double SHARE = 0.4;

  /** All that the basis lacks must lie this share of the levels' spread above those wanted. */
  private static final double CLEARANCE = 0.03;

  /** Judges the pairs of a problem. */
  static ReducedSolution of(
      Eigenpairs pairs, Dense residuals, ParameterPoint point, Request request) {
    double[] values = pairs.values();
    double top = values[request.count() - 1];
    FormInequality bound =
        Collections.min(
            point.bounds, Comparator.comparingDouble(each -> (top - each.level()) / each.share()));
    double gap = Math.max(point.unseen, clearance(values, request.count()));
    double[] scales = Request.scales(Arrays.copyOf(values, request.count()));
    double[] errors = residuals.dots(residuals);
    double[] targets = new double[values.length];
    double[] allowed = EigenvalueEstimates.allowed(values, 0, scales, request.tolerance());
    for (int j = 0; j < values.length; j++) {
      // The lesser of the bounds of Temple and of Weinstein.
      double temple =
          values[j] < gap
              ? TEMPLE_SAFETY * (gap - bound.level()) / (gap - values[j]) / bound.share()
              : Double.MAX_VALUE;
      double weinstein = Math.abs(values[j] - bound.level()) / bound.share();
      errors[j] = Math.min(temple * errors[j], Math.sqrt(weinstein * errors[j]));
      double own = SHARE * allowed[j];
      double noise = Math.pow(Math.ulp(weinstein), 2) / weinstein;
      targets[j] = Math.max(Math.max(own / temple, own * own / weinstein), noise);
    }
    return new ReducedSolution(pairs, residuals, errors, targets, allowed);
  }

  /** Returns the level that all which the basis lacks must be known to lie above. */
  static double clearance(double[] values, int count) {
    double last = values[values.length - 1];
    // Spare levels that crowd, as below a continuum, can give only a part of their range.
    return values[count - 1]
        + Math.min(CLEARANCE * (last - values[0]), (last - values[count - 1]) / 4);
  }

  /** Returns whether the projection's errors are within their share. */
  boolean isResolved() {
    return IntStream.range(0, errors.length).allMatch(j -> errors[j] <= SHARE * allowed[j]);
  }

  /** Returns those residuals that exceed a share of their targets, in units of that. */
  Dense excess(double share, Arena arena) {
    double[] squares = residuals.dots(residuals);
    int[] chosen =
        IntStream.range(0, squares.length).filter(j -> squares[j] > share * targets[j]).toArray();
    double[] scales = Vectors.inverseRoots(Vectors.scaled(share, targets));
    return residuals.scaledColumns(scales, arena).select(chosen, arena);
  }

  /** Returns the modes, in units of the error that a share of their targets allows. */
  Dense snapshots(double share, Arena arena) {
    return pairs
        .vectors()
        .scaledColumns(Vectors.inverseRoots(Vectors.scaled(share, targets)), arena);
  }
}
