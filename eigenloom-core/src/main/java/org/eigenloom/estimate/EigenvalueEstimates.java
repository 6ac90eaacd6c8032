package org.eigenloom.estimate;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.request.Request;

/**
 * The eigenvalues of one round, guards included, with their error estimates.
 *
 * @param values ascending
 * @param own each one's estimate, from its own mode alone
 * @param floors the part of that which is rounding
 * @param walls the part that is due to cutting off the domain
 * @param first the index of the first that was requested
 * @param count how many of them were requested and found
 * @param bindings how far each lies below the continuum, in the larger subspace
 */
public record EigenvalueEstimates(
    double[] values,
    double[] own,
    double[] floors,
    double[] walls,
    int first,
    int count,
    double[] bindings) {

  /** The small eigenproblem's rounding, as a share of its largest eigenvalue. */
  private static final double SMALL_PROBLEM = 2e-15;

  /** An error e in the matrices moves a mode so that its eigenvalue errs by this x e^2 / energy. */
  private static final double CANCELLATION = 100;

  /** The eigensolver's bounds use an estimated gap. */
  private static final double ITERATION_SAFETY = 3;

  public static EigenvalueEstimates of(
      double[] values,
      Eigenpairs fine,
      List<ErrorBudget> patches,
      double[] energies,
      Request request,
      double continuum) {
    int size = values.length;
    double largest = Math.max(Math.abs(values[0]), Math.abs(values[size - 1]));
    double[] own = new double[size];
    double[] floors = new double[size];
    double[] walls = new double[size];
    int count = Math.min(request.count(), size);
    int first = Eigenpairs.nearestRun(values, count, request.near().orElse(values[0]));
    for (int i = 0; i < size; i++) {
      double cancellation = 0;
      for (ErrorBudget errors : patches) {
        own[i] += errors.local(i);
        walls[i] += errors.wall()[i];
        floors[i] += errors.rounding()[i];
        cancellation += errors.cancellation()[i];
      }
      floors[i] +=
          SMALL_PROBLEM * largest
              + CANCELLATION
                  * cancellation
                  * (cancellation / Math.max(energies[i], 0.01 * largest));
      floors[i] += i >= first && i < first + count ? ITERATION_SAFETY * fine.errors()[i] : 0;
      // Where the coarse modes are so poor that their order changed, the values show it.
      double moved = Math.abs(values[i] - fine.values()[i]) - 100 * cancellation - fine.errors()[i];
      own[i] = Math.max(own[i], moved > 1e-6 * largest ? moved : 0) + walls[i] + floors[i];
    }
    double[] bindings = new double[size];
    for (int i = 0; i < size; i++) {
      bindings[i] = continuum - fine.values()[i];
    }
    // A state that only rounding keeps from the continuum cannot be told from it.
    while (count > 1
        && values[first + count - 1] + own[first + count - 1] >= continuum
        && own[first + count - 1] <= 3 * floors[first + count - 1]) {
      count--;
    }
    return new EigenvalueEstimates(values, own, floors, walls, first, count, bindings);
  }

  /** Returns the requested eigenvalues. */
  public double[] requested() {
    return Arrays.copyOfRange(values, first, first + count);
  }

  /** Returns their estimates. A neighbour that may be so far off as to change places counts too. */
  public double[] errors() {
    double[] errors = new double[count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < values.length; j++) {
        errors[i] = Math.max(errors[i], own[j] - Math.abs(values[j] - values[first + i]));
      }
    }
    return errors;
  }

  /** Returns the size against which each requested eigenvalue's error is measured. */
  double[] scales() {
    double[] requested = requested();
    boolean zero = first + count < values.length;
    for (int i = 0; i < count; i++) {
      zero &= Math.abs(requested[i]) <= own[first + i];
    }
    double[] scales = Request.scales(requested);
    if (zero) {
      double next =
          Math.abs(values[first + count]) > own[first + count]
              ? values[first + count]
              : values[values.length - 1];
      Arrays.fill(scales, Math.max(Request.scales(new double[] {0, next})[0], scales[count - 1]));
    }
    return scales;
  }

  /** Returns the largest estimate over its scale. */
  public double worst() {
    double[] errors = errors();
    double[] scales = scales();
    double worst = 0;
    for (int i = 0; i < count; i++) {
      worst = Math.max(worst, errors[i] / scales[i]);
    }
    return worst;
  }

  /** Returns how much error refinement may leave in each mode, beside its rounding. */
  public double[] allowed(double tolerance) {
    double[] scales = scales();
    double[] allowed = Vectors.filled(values.length, Double.POSITIVE_INFINITY);
    for (int j = 0; j < allowed.length; j++) {
      for (int i = 0; i < count; i++) {
        allowed[j] =
            Math.min(allowed[j], tolerance * scales[i] + Math.abs(values[j] - values[first + i]));
      }
      // Only an estimate well within its binding shows that a state exists at all.
      allowed[j] = j < first + count ? Math.min(allowed[j], bindings[j] / 2) : allowed[j];
      allowed[j] =
          Math.max(allowed[j] - floors[j], allowed[j] > floors[j] ? floors[j] / 10 : floors[j]);
    }
    return allowed;
  }

  /** Returns whether all that is left to remove is allowed, as it is when only rounding is left. */
  public boolean isSettled(double tolerance) {
    double[] allowed = allowed(tolerance);
    for (int j = 0; j < allowed.length; j++) {
      if (!(own[j] - floors[j] <= allowed[j])) {
        return false;
      }
    }
    return true;
  }

  /** Returns the highest requested eigenvalue. */
  public double top() {
    return values[first + count - 1];
  }
}
