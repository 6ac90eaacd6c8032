package org.eigenloom.core.formula;

import org.eigenloom.core.linalg.Vectors;

/**
 * Checks a value at which doubles may have overflowed, underflowed or cancelled, and replaces it if
 * they did. A {@link CompensatedValue} settles most points at little cost, and the {@link
 * MultiprecisionEvaluator} the rest. A value is kept, bit for bit, if it is right at a point within
 * a few roundings of the given one: so it is wherever a formula merely passes through zero.
 */
final class Reevaluation {
  /** A value may be off by this share, below what the analysis puts down to rounding. */
  private static final double VALUE_SHARE = 0x1p-44;

  /** It may also belong to a point that is off by this share: one rounding for each operation. */
  private static final double POINT_SHARE = 0x1p-48;

  /** An error below this is an underflow that nothing has magnified. */
  private static final double NEGLIGIBLE = 1e-280;

  /** A limit at 0 is taken from this distance, 1e-12 of a nucleus in metres. */
  private static final double NEAREST = 0x1p-90;

  /**
   * The values around a removable singularity agree to this share; a jump's and a pole's do not.
   */
  private static final double CONTINUOUS = 1e-9;

  /** The outer neighbours of a point are so many times as far away as the inner ones. */
  private static final int OUTER = 16;

  private Reevaluation() {}

  /** Returns a formula's value at a point, given what doubles made of it. */
  static double of(Expression formula, double[] point, double plain) {
    double value = checked(formula, point, plain);
    // A lambda is not asked about neighbours, which may lie outside its domain.
    return Double.isNaN(value) && ExpressionTrees.opaqueCalls(formula).isEmpty()
        ? limit(formula, point)
        : value;
  }

  private static double checked(Expression formula, double[] point, double plain) {
    CompensatedValue check = CompensatedValue.of(formula, point);
    double value = check.high();
    double leeway = POINT_SHARE * Math.abs(check.drift());
    double allowed = VALUE_SHARE * Math.abs(value) + leeway + NEGLIGIBLE;
    if (check.error() != 0 && !(check.error() <= allowed && Double.isFinite(allowed))) {
      value = MultiprecisionEvaluator.evaluate(formula, point);
      leeway = 0;
      allowed = Double.isFinite(value) ? VALUE_SHARE * Math.abs(value) : 0;
    }
    boolean atPole = Double.isInfinite(plain) && leeway > Math.abs(value);
    // A point on the edge of a root's domain may lie outside by a rounding.
    return atPole || Double.isNaN(value) || Math.abs(plain - value) <= allowed ? plain : value;
  }

  /** Returns the value at a removable singularity, as of sin(x) / x, or else NaN. */
  private static double limit(Expression formula, double[] point) {
    double[] values = new double[4];
    for (int k = 0; k < values.length; k++) {
      double[] neighbour = point.clone();
      for (int axis = 0; axis < point.length; axis++) {
        // The inner and the outer pair lie on different lines, so that x y / r^2 has no limit.
        int steps = k < 2 ? axis + 1 : OUTER * (axis * axis * 2 + 1);
        double step = steps * Math.max(NEAREST, Math.ulp(point[axis]));
        neighbour[axis] += k % 2 == 0 ? step : -step;
      }
      // Doubles are right at a point within some roundings, which here may be the singular one.
      values[k] =
          Double.isNaN(checked(formula, neighbour, Double.NaN))
              ? Double.NaN
              : MultiprecisionEvaluator.evaluate(formula, neighbour);
      if (!Double.isFinite(values[k])) {
        return Double.NaN;
      }
    }
    double mean = values[0] / 2 + values[1] / 2;
    double spread = Vectors.largest(Vectors.step(values, -1, Vectors.filled(values.length, mean)));
    if (spread <= CONTINUOUS * Math.abs(mean)) {
      return mean;
    }
    double inner = Math.max(Math.abs(values[0]), Math.abs(values[1]));
    double outer = Math.min(Math.abs(values[2]), Math.abs(values[3]));
    return inner * OUTER <= 2 * outer ? 0 : Double.NaN;
  }
}
