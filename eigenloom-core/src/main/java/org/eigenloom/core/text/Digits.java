package org.eigenloom.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints a number with no more digits than its error estimate supports. */
public final class Digits {

  /** A double holds no more decimal digits than this. */
  private static final int MOST = 15;

  private Digits() {}

  /**
   * Returns a value rounded to the finest decimal place whose unit is at least twice the estimate.
   * With the rounding, what is printed is then right to one unit of its last place.
   */
  public static String supported(double value, double estimate) {
    if (!Double.isFinite(value) || !Double.isFinite(2 * estimate)) {
      return Double.isFinite(value) ? "~" + brief(value) : Words.number(value);
    }
    BigDecimal exact = new BigDecimal(value);
    int place = Words.exponent(exact) - MOST + 1;
    if (estimate > 0) {
      int supported = (int) Math.ceil(Math.log10(2 * estimate));
      place = value == 0 ? supported : Math.max(place, supported);
    }
    BigDecimal rounded = exact.setScale(-place, RoundingMode.HALF_EVEN);
    if (rounded.signum() == 0) {
      if (Math.abs(value) > estimate) {
        return "~" + brief(value);
      }
      return place < 0 && place >= -MOST - 1 ? rounded.toPlainString() : "0";
    }
    int exponent = Words.exponent(rounded);
    return place <= 0 && exponent >= -4 && exponent < 9
        ? rounded.toPlainString()
        : Words.scientific(rounded);
  }

  /** Returns a value for a result that did not converge, where a bare zero would mislead. */
  public static String tentative(double value, double estimate) {
    return Math.abs(value) <= estimate && Double.isFinite(value)
        ? "~" + brief(value)
        : supported(value, estimate);
  }

  /** Returns an estimate with two digits, rounded up. */
  public static String estimate(double estimate) {
    if (!Double.isFinite(estimate) || estimate == 0) {
      return estimate == 0 ? "0" : "unknown";
    }
    return Words.scientific(twoDigits(estimate, RoundingMode.UP));
  }

  /** Returns seconds to two decimals. */
  public static String seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(100 * seconds), 2) + " s";
  }

  private static String brief(double value) {
    return Words.number(twoDigits(value, RoundingMode.HALF_EVEN).doubleValue());
  }

  private static BigDecimal twoDigits(double value, RoundingMode mode) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(2, mode));
    return rounded.setScale(1 - Words.exponent(rounded), mode);
  }
}
