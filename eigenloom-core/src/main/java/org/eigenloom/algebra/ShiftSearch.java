package org.eigenloom.algebra;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A shift just below all eigenvalues of a pencil. It starts as a guess, and retreats in growing
 * steps for as long as a factorisation shows an eigenvalue below it.
 */
public final class ShiftSearch {
  /** Each retreat is so many times the last, so the shift ends within a few times its need. */
  private static final double GROWTH = 3;

  /** So many retreats span 28 powers of ten; a pencil that needs more has no lowest eigenvalue. */
  private static final int MOST_RETREATS = 60;

  private double shift;
  private double step;

  /** Starts a step below a guess at the lowest eigenvalue. */
  public ShiftSearch(double lowest, double step) {
    this.step = step;
    shift = lowest - step;
  }

  /**
   * Returns the first result of an attempt at ever lower shifts, or null if there is none.
   *
   * @param attempt returns null if its shift is not below all eigenvalues
   */
  public <T> @Nullable T search(DoubleFunction<@Nullable T> attempt) {
    for (int retreats = 0; retreats < MOST_RETREATS; retreats++) {
      T result = attempt.apply(shift);
      if (result != null) {
        return result;
      }
      step *= GROWTH;
      shift -= step;
    }
    return null;
  }

  /** Returns a search from here that leaves this one as it is. */
  ShiftSearch copy() {
    return new ShiftSearch(shift + step, step);
  }

  double shift() {
    return shift;
  }

  double step() {
    return step;
  }
}
