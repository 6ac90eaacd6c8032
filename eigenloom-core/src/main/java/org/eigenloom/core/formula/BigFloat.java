package org.eigenloom.core.formula;

import java.math.BigInteger;

/**
 * The number mantissa 2^exponent, which neither overflows nor underflows.
 *
 * @param mantissa any whole number
 * @param exponent any whole number
 * @param error a bound on the relative error, to first order
 */
record BigFloat(BigInteger mantissa, BigInteger exponent, double error) {
  static final BigFloat ZERO = of(0);
  static final BigFloat ONE = of(1);

  /** Sizes are reported up to 2^this, far beyond any double's and any mantissa's. */
  private static final int LARGEST_SIZE_BITS = 24;

  private static final int DOUBLE_BITS = 53;

  /** Returns a finite double, exactly. */
  static BigFloat of(double value) {
    int exponent = value == 0 ? 0 : Math.getExponent(value) - (DOUBLE_BITS - 1);
    long mantissa = (long) Math.scalb(value, -exponent);
    return new BigFloat(BigInteger.valueOf(mantissa), BigInteger.valueOf(exponent), 0);
  }

  /** Returns a number that is given in units of 2^-bits. */
  static BigFloat ofFixed(BigInteger units, int bits, double error) {
    return new BigFloat(units, BigInteger.valueOf(-bits), error);
  }

  /** Returns this in units of 2^-bits, rounded down. */
  BigInteger toFixed(int bits) {
    return mantissa.shiftLeft(clamp(exponent) + bits);
  }

  int signum() {
    return mantissa.signum();
  }

  /** Returns the n for which the size lies between 2^(n - 1) and 2^n. */
  BigInteger order() {
    return exponent.add(BigInteger.valueOf(mantissa.bitLength()));
  }

  /** Returns the {@link #order} as far as an int holds it; that of 0 is the least. */
  int size() {
    return signum() == 0 ? -(1 << LARGEST_SIZE_BITS) : clamp(order());
  }

  static int clamp(BigInteger power) {
    return power.bitLength() > LARGEST_SIZE_BITS
        ? power.signum() << LARGEST_SIZE_BITS
        : power.intValue();
  }

  boolean isWhole() {
    return signum() == 0 || clamp(exponent) + mantissa.getLowestSetBit() >= 0;
  }

  BigFloat negate() {
    return new BigFloat(mantissa.negate(), exponent, error);
  }

  BigFloat abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns this times 2^power. */
  BigFloat scalb(BigInteger power) {
    return new BigFloat(mantissa, exponent.add(power), error);
  }

  BigFloat scalb(int power) {
    return scalb(BigInteger.valueOf(power));
  }

  BigFloat withError(double other) {
    return new BigFloat(mantissa, exponent, other);
  }

  /** Returns this with a mantissa of at most so many bits. */
  BigFloat round(int bits) {
    int excess = mantissa.bitLength() - bits;
    if (excess <= 0) {
      return this;
    }
    double lost = mantissa.getLowestSetBit() < excess ? Math.scalb(2.0, -bits) : 0;
    return new BigFloat(
        mantissa.shiftRight(excess), exponent.add(BigInteger.valueOf(excess)), error + lost);
  }

  /** Returns the nearest double, which may be 0 or infinite. */
  double doubleValue() {
    BigFloat head = round(Long.SIZE - 2);
    return Math.scalb((double) head.mantissa.longValue(), clamp(head.exponent));
  }
}
