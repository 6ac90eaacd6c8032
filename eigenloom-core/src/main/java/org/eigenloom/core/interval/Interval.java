package org.eigenloom.core.interval;

import java.util.function.DoubleUnaryOperator;

/**
 * A closed set of real numbers that holds the true result of a computation (Moore, 1966). An
 * infinite end means that there is no bound. As in IEEE 1788, an operation ignores the arguments at
 * which it is undefined. Ends are rounded outwards, but never across 0, so signs stay certain.
 *
 * @param low the lower bound
 * @param high the upper bound
 */
public record Interval(double low, double high) {
  /** All real numbers, which is also what is known of an undefined value. */
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The numbers that are not negative. */
  public static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY);

  /** Ends move out by this share, which is several times the error of any library function. */
  private static final double ROUNDING = 2e-15;

  /** Returns whether neither end is finite. */
  public boolean isWholeLine() {
    return low == Double.NEGATIVE_INFINITY && high == Double.POSITIVE_INFINITY;
  }

  /** Returns one number; that is all numbers for NaN. */
  public static Interval of(double value) {
    return Double.isFinite(value) ? new Interval(value, value) : rounded(value, value);
  }

  /** Returns the interval between two computed numbers, in either order. */
  public static Interval rounded(double one, double two) {
    if (Double.isNaN(one) || Double.isNaN(two)) {
      return ALL;
    }
    double low = Math.min(Math.min(one, two), Double.MAX_VALUE);
    double high = Math.max(Math.max(one, two), -Double.MAX_VALUE);
    return new Interval(
        low - ROUNDING * Math.abs(low) + 0.0, high + ROUNDING * Math.abs(high) + 0.0);
  }

  /** Returns the smallest interval that also holds another. */
  public Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Returns what this shares with another, or the other's nearest end if they are apart. */
  public Interval within(Interval other) {
    return new Interval(
        Math.min(other.high, Math.max(low, other.low)),
        Math.max(other.low, Math.min(high, other.high)));
  }

  /** Returns whether a number is in the interval. */
  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** Returns 1 if no number in the interval is negative, else -1 if none is positive, else 0. */
  public int sign() {
    return low >= 0 ? 1 : high <= 0 ? -1 : 0;
  }

  /** Returns the length. */
  public double width() {
    return high - low;
  }

  /** Returns the negatives. */
  public Interval negated() {
    return new Interval(0 - high, 0 - low);
  }

  /** Returns the absolute values. */
  public Interval abs() {
    return low >= 0 ? this : high <= 0 ? negated() : new Interval(0, Math.max(-low, high));
  }

  /** Returns the sums. */
  public Interval plus(Interval other) {
    return rounded(low + other.low, high + other.high);
  }

  /** Returns the products. */
  public Interval times(Interval other) {
    double a = product(low, other.low);
    double b = product(low, other.high);
    double c = product(high, other.low);
    double d = product(high, other.high);
    Interval all =
        rounded(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    boolean tiny = Math.min(Math.abs(all.low), Math.abs(all.high)) < Double.MIN_NORMAL;
    return tiny ? all.afterUnderflow(sign() * other.sign()) : all;
  }

  /** An infinite end stands for finite numbers, so 0 times it is 0. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  /** Widens the ends that may have underflowed, of numbers whose {@link #sign} is known. */
  private Interval afterUnderflow(int sign) {
    double least = Double.MIN_NORMAL;
    return new Interval(
        Math.abs(low) >= least ? low : sign > 0 ? 0 : -least,
        Math.abs(high) >= least ? high : sign < 0 ? 0 : least);
  }

  /** Returns the reciprocals. */
  public Interval reciprocal() {
    if (low < 0) {
      return high > 0 ? ALL : negated().reciprocal().negated();
    }
    return rounded(1 / Math.abs(high), 1 / Math.abs(low)).afterUnderflow(1);
  }

  /** Returns the powers; of the negative numbers only if the exponent is whole. */
  public Interval power(double exponent) {
    if (exponent < 0) {
      return power(-exponent).reciprocal();
    }
    Interval base = exponent % 2 == 0 ? abs() : exponent % 2 == 1 ? this : within(POSITIVE);
    return base.monotone(value -> Math.pow(value, exponent)).afterUnderflow(base.sign());
  }

  /** Returns the exponentials. */
  public Interval exp() {
    return rounded(Math.exp(low), Math.exp(high)).afterUnderflow(1);
  }

  /** Returns the logarithms. */
  public Interval log() {
    return rounded(Math.log(Math.max(0, low)), Math.log(high));
  }

  /** Returns the image under a function that only rises, or only falls. */
  public Interval monotone(DoubleUnaryOperator function) {
    return rounded(function.applyAsDouble(low), function.applyAsDouble(high));
  }

  /** Returns the image under a function that is monotone and positive. */
  public Interval positive(DoubleUnaryOperator function) {
    return monotone(function).afterUnderflow(1);
  }

  /** Returns whether the interval may hold a number of the form offset + k period. */
  public boolean meets(double offset, double period) {
    Interval periods = plus(of(-offset)).times(of(1 / period));
    double slack = ROUNDING * (1 + periods.abs().high);
    return !(Math.ceil(periods.low - slack) > periods.high + slack);
  }
}
