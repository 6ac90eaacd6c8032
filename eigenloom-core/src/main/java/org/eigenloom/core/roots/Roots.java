package org.eigenloom.core.roots;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Finds where a function changes sign in a bracket, by Brent's method (Algorithms for Minimization
 * without Derivatives, 1973, chapter 4) as Commons Numbers implements it.
 *
 * <p>The function may jump or be infinite: the method then falls back on bisection, and finds the
 * jump or the pole. NaN counts as the opposite of the sign at the first end where the function is a
 * number, so the search may end at the edge of its domain.
 */
public final class Roots {
  /** With this relative accuracy the solver stops when its bracket is one ulp wide. */
  private static final double RELATIVE = 0x1p-54;

  /** Doubles crowd towards zero, so a search there stops at this share of the first bracket. */
  private static final double ABSOLUTE = 1e-18;

  private Roots() {}

  /**
   * Returns a zero or a change of sign between two finite ends, in either order, to full precision.
   * If the signs at the ends agree, as they may by rounding, returns the end nearer to a zero.
   */
  public static double find(DoubleUnaryOperator function, double from, double to) {
    return find(function, from, to, Math.abs(ABSOLUTE * to - ABSOLUTE * from));
  }

  /** Does the same, but only to within an absolute tolerance. */
  public static double find(
      DoubleUnaryOperator function, double from, double to, double tolerance) {
    return new Bracket(function, from, function.applyAsDouble(from), to, function.applyAsDouble(to))
        .root(tolerance);
  }

  /** A function with its known values, first and second, at the ends of an interval. */
  public record Bracket(
      DoubleUnaryOperator function, double from, double first, double to, double second)
      implements DoubleUnaryOperator {
    /** Returns what {@link #find} does, without evaluating the ends again. */
    public double root(double tolerance) {
      if (!Double.isFinite(from) || !Double.isFinite(to)) {
        throw new IllegalArgumentException("The bracket " + from + ", " + to + " is not finite.");
      }
      if (first == 0
          || second == 0
          || Double.compare(Math.signum(first), Math.signum(second)) == 0) {
        return Math.abs(second) < Math.abs(first) || Double.isNaN(first) ? to : from;
      }
      return new BrentSolver(RELATIVE, Math.max(tolerance / 2, Double.MIN_VALUE), 0)
          .findRoot(this, Math.min(from, to), Math.max(from, to));
    }

    /** Returns the function's value, made finite: NaN would stall the solver. */
    @Override
    public double applyAsDouble(double x) {
      double value = x == from ? first : x == to ? second : function.applyAsDouble(x);
      if (Double.isNaN(value)) {
        value = Double.isNaN(first) ? -second : -first;
      }
      return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }
  }
}
