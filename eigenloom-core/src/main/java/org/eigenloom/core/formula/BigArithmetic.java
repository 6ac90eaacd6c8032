package org.eigenloom.core.formula;

import java.math.BigInteger;

/**
 * Arithmetic on {@link BigFloat}s with a number of bits, which carries their errors along. A sum
 * that cancels to less than its error is taken to be 0, and {@link #hasGuessed} then says so.
 */
final class BigArithmetic {
  /** A sum has cancelled if it is below this share of a term; else a term was itself in doubt. */
  private static final double CANCELLED = 0x1p-8;

  private final int bits;
  private boolean guessed;

  BigArithmetic(int bits) {
    this.bits = bits;
  }

  int bits() {
    return bits;
  }

  /** Returns the relative error of one rounding. */
  double unit() {
    return Math.scalb(2.0, -bits);
  }

  /** Returns whether a sum was taken for 0 that more bits might tell from it. */
  boolean hasGuessed() {
    return guessed;
  }

  BigFloat add(BigFloat a, BigFloat b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return a.signum() == 0 ? b : a;
    }
    int gap = BigFloat.clamp(a.order().subtract(b.order()));
    if (Math.abs(gap) > bits) {
      BigFloat larger = gap > 0 ? a : b;
      return larger.withError(larger.error() + unit());
    }
    int shift = a.exponent().subtract(b.exponent()).intValue();
    BigInteger one = a.mantissa().shiftLeft(Math.max(0, shift));
    BigInteger two = b.mantissa().shiftLeft(Math.max(0, -shift));
    BigInteger sum = one.add(two);
    if (sum.signum() == 0) {
      guessed |= a.error() + b.error() > 0;
      return BigFloat.ZERO;
    }
    double first = Math.scalb(1.0, one.bitLength() - sum.bitLength());
    double second = Math.scalb(1.0, two.bitLength() - sum.bitLength());
    double error = first * a.error() + second * b.error();
    if (!(error < CANCELLED) && first * CANCELLED > 1) {
      guessed = true;
      return BigFloat.ZERO;
    }
    return new BigFloat(sum, shift > 0 ? b.exponent() : a.exponent(), error).round(bits);
  }

  BigFloat subtract(BigFloat a, BigFloat b) {
    return add(a, b.negate());
  }

  BigFloat multiply(BigFloat a, BigFloat b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return BigFloat.ZERO;
    }
    BigInteger product = a.mantissa().multiply(b.mantissa());
    return new BigFloat(product, a.exponent().add(b.exponent()), a.error() + b.error()).round(bits);
  }

  /** Divides by a number other than 0. */
  BigFloat divide(BigFloat a, BigFloat b) {
    if (a.signum() == 0) {
      return BigFloat.ZERO;
    }
    int shift = Math.max(0, bits + b.mantissa().bitLength() - a.mantissa().bitLength());
    BigInteger[] parts = a.mantissa().shiftLeft(shift).divideAndRemainder(b.mantissa());
    double error = a.error() + b.error() + (parts[1].signum() == 0 ? 0 : unit());
    return new BigFloat(parts[0], a.exponent().subtract(b.exponent()), error)
        .scalb(-shift)
        .round(bits);
  }

  /** Returns the root of a positive number, by Newton's iteration from a double's. */
  BigFloat sqrt(BigFloat a) {
    BigInteger half = a.order().shiftRight(1);
    BigFloat square = a.scalb(half.shiftLeft(1).negate()).withError(0);
    BigFloat root = BigFloat.of(Math.sqrt(square.doubleValue()));
    for (int good = Integer.SIZE; good < bits; good *= 2) {
      root = add(root, divide(square, root)).scalb(-1);
    }
    return root.scalb(half).withError(a.error() / 2 + 2 * unit());
  }

  /** Returns a whole power of a number other than 0, by repeated squaring. */
  BigFloat power(BigFloat a, int n) {
    BigFloat product = BigFloat.ONE;
    BigFloat square = a;
    for (int left = Math.abs(n); left > 0; left >>= 1) {
      product = (left & 1) == 1 ? multiply(product, square) : product;
      square = left > 1 ? multiply(square, square) : square;
    }
    return n < 0 ? divide(BigFloat.ONE, product) : product;
  }

  BigFloat floor(BigFloat a) {
    return a.isWhole() ? a : BigFloat.ofFixed(a.toFixed(0), 0, 0);
  }
}
