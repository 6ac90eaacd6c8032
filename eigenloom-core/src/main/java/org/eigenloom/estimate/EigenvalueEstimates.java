package org.eigenloom.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.OtherLevels;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.request.Request;

/**
 * The eigenvalues of one round, guards included, with their error estimates.
 *
 * @param values ascending
 * @param own each one's estimate, from its own mode alone
 * @param rounding the part of that which is rounding
 * @param truncation the part that is due to truncating the domain
 * @param first the index of the first that was requested
 * @param count how many of them were requested and found
 * @param bindings how far each lies below the continuum, in the larger subspace
 * @param others what the eigensolver saw of the rest of the spectrum
 */
public record EigenvalueEstimates(
    double[] values,
    double[] own,
    double[] rounding,
    double[] truncation,
    int first,
    int count,
    double[] bindings,
    OtherLevels others)
    implements Estimates {

  /** The small eigenproblem's rounding, as a share of its largest eigenvalue. */
  public static final double SMALL_PROBLEM = 2e-15;

  /** An error e in the matrices moves a mode so that its eigenvalue errs by this x e^2 / energy. */
  private static final double CANCELLATION = 100;

  /** The floor is only a guess, and a state near a target may lie on its other side. */
  private static final double WIDENING = 2;

  /** The eigensolver's bounds use an estimated gap. */
  public static final double ITERATION_SAFETY = 3;

  /** A value that the two subspaces put further apart than this share of the largest is suspect. */
  private static final double REORDERED = 1e-6;

  /** An estimate within so many times its rounding part can be lowered no further. */
  private static final double ROUNDING_ONLY = 3;

  /**
   * Beside the rounding, refinement may always leave this share of it, which nobody would notice.
   */
  private static final double UNNOTICED = 0.1;

  /**
   * Sums the budgets of all patches.
   *
   * @param values the eigenvalues of the result
   * @param fine the pairs in the larger subspace
   * @param continuum where the continuous spectrum begins, or infinity
   */
  public static EigenvalueEstimates of(
      double[] values,
      Eigenpairs fine,
      List<ErrorBudget> patches,
      Request request,
      double continuum) {
    int size = values.length;
    double largest = Math.max(Math.abs(values[0]), Math.abs(values[size - 1]));
    double[] own = new double[size];
    double[] rounding = ErrorBudget.total(patches, ErrorBudget::rounding);
    double[] truncation = ErrorBudget.total(patches, ErrorBudget::truncation);
    double[] energies = ErrorBudget.total(patches, ErrorBudget::energy);
    double[] cancellations = ErrorBudget.total(patches, ErrorBudget::cancellation);
    int skipped = request.near().isEmpty() ? request.first() - 1 - fine.others().below() : 0;
    int count = Math.min(request.count(), size - skipped);
    int first =
        request.near().isEmpty()
            ? skipped
            : Eigenpairs.nearestRun(values, count, request.near().getAsDouble());
    for (int i = 0; i < size; i++) {
      double cancellation = cancellations[i];
      for (ErrorBudget patch : patches) {
        own[i] += patch.local(i);
      }
      rounding[i] +=
          SMALL_PROBLEM * largest
              + CANCELLATION
                  * cancellation
                  * (cancellation / Math.max(energies[i], Request.SMALLEST_SHARE * largest));
      rounding[i] += i >= first && i < first + count ? ITERATION_SAFETY * fine.errors()[i] : 0;
      // Where the coarse modes are so poor that their order changed, the values show it.
      double moved =
          Math.abs(values[i] - fine.values()[i]) - CANCELLATION * cancellation - fine.errors()[i];
      own[i] =
          Math.max(own[i], moved > REORDERED * largest ? moved : 0) + truncation[i] + rounding[i];
    }
    double[] bindings = Vectors.step(Vectors.filled(size, continuum), -1, fine.values());
    // A state that only rounding keeps from the continuum cannot be told from it.
    while (count > 1
        && values[first + count - 1] + own[first + count - 1] >= continuum
        && own[first + count - 1] <= ROUNDING_ONLY * rounding[first + count - 1]) {
      count--;
    }
    return new EigenvalueEstimates(
        values, own, rounding, truncation, first, count, bindings, fine.others());
  }

  /** Returns the requested eigenvalues. */
  public double[] requested() {
    return Arrays.copyOfRange(values, first, first + count);
  }

  /** Returns their estimates. */
  public double[] errors() {
    return withNeighbours(values, own, first, count);
  }

  /**
   * Returns the estimates of a run of values, where a neighbour that may change places counts too.
   */
  public static double[] withNeighbours(double[] values, double[] own, int first, int count) {
    double[] errors = new double[count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < values.length; j++) {
        errors[i] = Math.max(errors[i], own[j] - Math.abs(values[j] - values[first + i]));
      }
    }
    return errors;
  }

  /**
   * Returns the largest own estimates with which such a run, of these scales, meets a tolerance.
   */
  public static double[] allowed(double[] values, int first, double[] scales, double tolerance) {
    double[] allowed = Vectors.filled(values.length, Double.POSITIVE_INFINITY);
    for (int j = 0; j < allowed.length; j++) {
      for (int i = 0; i < scales.length; i++) {
        allowed[j] =
            Math.min(allowed[j], tolerance * scales[i] + Math.abs(values[j] - values[first + i]));
      }
    }
    return allowed;
  }

  /**
   * Returns estimates that allow for a missed state. That moves every later value down the list, at
   * worst to the floor of the spectrum.
   *
   * @param scale a typical kinetic energy
   */
  public static double[] widened(
      double[] values, double[] errors, OptionalDouble near, double floor, double scale) {
    double[] wide = errors.clone();
    for (int i = 0; i < wide.length; i++) {
      double target = near.orElse(Math.min(floor, values[0]));
      double furthest =
          Math.max(
              Math.abs(values[0] - target),
              Math.abs(values[near.isEmpty() ? i : wide.length - 1] - target));
      wide[i] += WIDENING * furthest + scale;
    }
    return wide;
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
      // Eigenvalues that are all zero have no size of their own, so the next one lends it.
      double next =
          Math.abs(values[first + count]) > own[first + count]
              ? values[first + count]
              : values[values.length - 1];
      Arrays.fill(scales, Math.max(Request.scales(new double[] {0, next})[0], scales[count - 1]));
    }
    return scales;
  }

  /** Returns the largest estimate over its scale. */
  @Override
  public double worst() {
    double[] errors = errors();
    double[] scales = scales();
    double worst = 0;
    for (int i = 0; i < count; i++) {
      worst = Math.max(worst, errors[i] / scales[i]);
    }
    return worst;
  }

  @Override
  public double[] allowed(double tolerance) {
    double[] allowed = allowed(values, first, scales(), tolerance);
    for (int j = 0; j < allowed.length; j++) {
      // Only an estimate well within its binding shows that a state exists at all.
      allowed[j] = j < first + count ? Math.min(allowed[j], bindings[j] / 2) : allowed[j];
      allowed[j] =
          Math.max(
              allowed[j] - rounding[j],
              allowed[j] > rounding[j] ? UNNOTICED * rounding[j] : rounding[j]);
    }
    return allowed;
  }

  /** Returns whether all that is left to remove is allowed, as it is when only rounding is left. */
  public boolean isSettled(double tolerance) {
    double[] allowed = allowed(tolerance);
    for (int j = 0; j < allowed.length; j++) {
      if (!(own[j] - rounding[j] <= allowed[j])) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether these values lie outside the estimates of as many earlier ones. */
  public boolean contradicts(EigenvalueEstimates earlier) {
    double[] claims = earlier.errors();
    for (int i = 0; i < claims.length; i++) {
      if (Math.abs(values[first + i] - earlier.values[earlier.first + i]) > claims[i]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the highest requested eigenvalue. */
  public double top() {
    return values[first + count - 1];
  }

  /** Returns the value below which a state that was passed over would change the result. */
  public double reach(OptionalDouble near) {
    double[] errors = errors();
    double target = near.orElse(Double.NEGATIVE_INFINITY);
    double mirrored = near.isEmpty() ? target : 2 * target - values[first] - errors[0];
    return Math.max(top() - errors[count - 1], mirrored);
  }

  /** Returns the number of the first requested eigenvalue in the spectrum, from 1, or else 0. */
  public int firstNumber() {
    return others.below() == OtherLevels.UNCOUNTED ? 0 : others.below() + first + 1;
  }
}
