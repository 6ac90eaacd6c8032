package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a function's zero curve, as the Chebyshev interpolant of its offset from a tangent.
 */
final class ContourPiece {

  /** With coefficients that fall to rounding by this degree, the power basis loses no digits. */
  private static final int DEGREE = 16;

  /** The last two coefficients may sum to this share of the resolution. */
  private static final double TAIL = 0.2;

  /** Secants converge superlinearly, so a simple zero needs fewer steps than these. */
  private static final int SECANT_STEPS = 12;

  private ContourPiece() {}

  /** Returns the piece from a point on the curve, or null if it is too long to fit. */
  static @Nullable Curve fit(
      ToDoubleFunction<Point> function,
      Point start,
      Point heading,
      double length,
      double resolution) {
    double[] offsets = new double[DEGREE + 1];
    double slope = 0;
    for (int i = 1; i <= DEGREE; i++) {
      Point foot = start.plus(length * node(i), heading);
      double step = length * (node(i) - node(i - 1));
      DoubleUnaryOperator across = t -> function.applyAsDouble(foot.plus(t, heading.left()));
      offsets[i] = secant(across, offsets[i - 1] + slope * step, 1e-3 * step, 0.01 * resolution);
      slope = (offsets[i] - offsets[i - 1]) / step;
      if (!(Math.abs(slope) < 1)) {
        return null;
      }
    }
    double[] series = chebyshev(offsets);
    if (Math.abs(series[DEGREE]) + Math.abs(series[DEGREE - 1]) > TAIL * resolution) {
      return null;
    }
    List<Point> coefficients = new ArrayList<>();
    for (double power : powers(series)) {
      coefficients.add(heading.left().times(power));
    }
    coefficients.set(0, start);
    coefficients.set(1, coefficients.get(1).plus(length, heading));
    return new PolynomialCurve(coefficients);
  }

  private static double node(int index) {
    return 0.5 - 0.5 * Math.cos(Math.PI * index / DEGREE);
  }

  /**
   * Returns a root near a guess, or NaN. A bracketing method would also converge to a pole or a
   * jump, whereas secants settle this fast only at a simple zero, which is what can be traced.
   */
  private static double secant(
      DoubleUnaryOperator function, double guess, double step, double slack) {
    double root = guess;
    double move = step;
    double before = function.applyAsDouble(guess - step);
    for (int i = 0; i < SECANT_STEPS; i++) {
      double value = function.applyAsDouble(root);
      move *= value / (before - value);
      root += move;
      before = value;
      if (Math.abs(move) <= slack + 2 * Math.ulp(root)) {
        return root;
      }
    }
    return Double.NaN;
  }

  /** Returns the coefficients of the interpolant in T_k(1 - 2 t). */
  private static double[] chebyshev(double[] values) {
    double[] series = new double[DEGREE + 1];
    for (int k = 0; k <= DEGREE; k++) {
      for (int i = 0; i <= DEGREE; i++) {
        double weight = (i % DEGREE == 0 ? 0.5 : 1) * (k % DEGREE == 0 ? 1.0 : 2.0) / DEGREE;
        series[k] += weight * values[i] * Math.cos(Math.PI * i * k / DEGREE);
      }
    }
    return series;
  }

  /**
   * Converts a Chebyshev series to powers of t, by the ratio of successive coefficients of each
   * T_k.
   */
  private static double[] powers(double[] series) {
    double[] powers = new double[DEGREE + 1];
    for (int k = 0; k <= DEGREE; k++) {
      double term = series[k];
      for (int j = 0; j <= k; j++) {
        powers[j] += term;
        term *= -2.0 * (k + j) * (k - j) / ((2 * j + 1) * (j + 1));
      }
    }
    return powers;
  }
}
