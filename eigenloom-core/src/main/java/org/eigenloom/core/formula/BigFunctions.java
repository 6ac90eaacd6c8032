package org.eigenloom.core.formula;

import static org.eigenloom.core.formula.BigFloat.ONE;

import java.math.BigInteger;

/**
 * The elementary functions and the error function of {@link BigFloat}s. The exponential and the
 * sine are Taylor series of a reduced argument, and their inverses correct a double's value.
 */
final class BigFunctions {
  /** The exponential and the circular functions take arguments below 2^this, as doubles do. */
  static final int LARGEST_ARGUMENT = 1024;

  /** Series are summed with so many bits more, which their roundings and squarings use up. */
  private static final int GUARD_BITS = 32;

  /** The exponential's argument is halved so often, which shortens its series. */
  private static final int HALVINGS = 12;

  /** The constants have so many bits: enough to reduce the largest argument at any precision. */
  private static final int CONSTANT_BITS = 2048;

  private static final BigInteger LN_2 = inverseSeries(3, 1).shiftLeft(1);

  /** Machin's formula: pi / 4 = 4 atan(1 / 5) - atan(1 / 239). */
  private static final BigInteger HALF_PI =
      inverseSeries(5, -1).shiftLeft(3).subtract(inverseSeries(239, -1).shiftLeft(1));

  private final BigArithmetic math;
  private final int bits;
  private final boolean rough;

  /** Rough functions take the exponential's digits from a double, where only range is lacking. */
  BigFunctions(BigArithmetic math, boolean rough) {
    this.math = math;
    this.bits = math.bits() + GUARD_BITS;
    this.rough = rough;
  }

  /** Returns atanh(1 / n) for the sign 1, and atan(1 / n) for -1. */
  private static BigInteger inverseSeries(int n, int sign) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE.shiftLeft(CONSTANT_BITS).divide(BigInteger.valueOf(n));
    for (int k = 1; power.signum() != 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = power.divide(BigInteger.valueOf((long) sign * n * n));
    }
    return sum;
  }

  private BigFloat constant(BigInteger units) {
    return BigFloat.ofFixed(units, CONSTANT_BITS, 0).round(math.bits());
  }

  BigFloat halfPi() {
    return constant(HALF_PI);
  }

  /** Returns the whole periods in a number, and the rest in units of 2^-bits. */
  private BigInteger[] reduce(BigFloat a, BigInteger period) {
    int extra = Math.max(0, a.size());
    BigInteger[] parts =
        a.toFixed(bits + extra).divideAndRemainder(period.shiftRight(CONSTANT_BITS - bits - extra));
    parts[1] = parts[1].shiftRight(extra);
    return parts;
  }

  /** Returns the sum of first x^k / ((start + 1) ... (start + step k)) over k, in fixed point. */
  private BigInteger taylor(BigInteger first, BigInteger x, int start, int step) {
    BigInteger sum = first;
    BigInteger term = first;
    for (long n = (long) start + step; term.signum() != 0; n += step) {
      BigInteger divisor = BigInteger.valueOf(step == 1 ? n : n * (n - 1));
      term = term.multiply(x).shiftRight(bits).divide(divisor);
      sum = sum.add(term);
    }
    return sum;
  }

  private static double absoluteError(BigFloat a) {
    return a.error() * Math.abs(a.doubleValue());
  }

  BigFloat exp(BigFloat a) {
    if (a.signum() == 0) {
      return ONE;
    }
    BigInteger[] parts = reduce(a, LN_2);
    if (rough) {
      BigFloat head = BigFloat.of(Math.exp(BigFloat.ofFixed(parts[1], bits, 0).doubleValue()));
      return head.scalb(parts[0]).withError(absoluteError(a) + Math.ulp(1.0));
    }
    BigInteger value = taylor(BigInteger.ONE.shiftLeft(bits), parts[1].shiftRight(HALVINGS), 0, 1);
    for (int i = 0; i < HALVINGS; i++) {
      value = value.multiply(value).shiftRight(bits);
    }
    return BigFloat.ofFixed(value, bits, absoluteError(a) + math.unit())
        .scalb(parts[0])
        .round(math.bits());
  }

  /** Returns sin(a + quarters pi / 2). */
  BigFloat sin(BigFloat a, int quarters) {
    if (a.signum() == 0) {
      return BigFloat.of(quarters % 2);
    }
    BigInteger[] parts = reduce(a, HALF_PI);
    int quadrant = (parts[0].intValue() + quarters) & 3;
    BigInteger square = parts[1].multiply(parts[1]).shiftRight(bits).negate();
    BigInteger sum =
        quadrant % 2 == 0
            ? taylor(parts[1], square, 1, 2)
            : taylor(BigInteger.ONE.shiftLeft(bits), square, 0, 2);
    BigFloat value = BigFloat.ofFixed(quadrant < 2 ? sum : sum.negate(), bits, 0);
    double error = (absoluteError(a) + math.unit()) / Math.abs(value.doubleValue());
    return value.withError(error).round(math.bits());
  }

  /** Returns the logarithm of a positive number. */
  BigFloat ln(BigFloat a) {
    BigInteger twos = Math.abs(a.size()) <= 1 ? BigInteger.ZERO : a.order();
    BigFloat rest = a.scalb(twos.negate());
    BigFloat guess = BigFloat.of(Math.log(rest.doubleValue()));
    BigFloat near = exp(guess);
    BigFloat step = oddSeries(math.divide(math.subtract(rest, near), math.add(rest, near)), 1);
    BigFloat whole = math.multiply(BigFloat.ofFixed(twos, 0, 0), constant(LN_2));
    return math.add(whole, math.add(guess, step.scalb(1)));
  }

  BigFloat atan(BigFloat a) {
    BigFloat guess = BigFloat.of(Math.atan(a.doubleValue()));
    BigFloat sin = sin(guess, 0);
    BigFloat cos = sin(guess, 1);
    BigFloat across = math.subtract(math.multiply(a, cos), sin);
    return math.add(
        guess, oddSeries(math.divide(across, math.add(cos, math.multiply(a, sin))), -1));
  }

  /** Returns atanh of a small number for the sign 1, and atan for -1. */
  private BigFloat oddSeries(BigFloat t, int sign) {
    BigFloat square = math.multiply(t, sign < 0 ? t.negate() : t);
    BigFloat sum = t;
    BigFloat power = t;
    for (int k = 3; power.size() > Math.max(-2 * bits, t.size() - bits); k += 2) {
      power = math.multiply(power, square);
      sum = math.add(sum, math.divide(power, BigFloat.of(k)));
    }
    return sum;
  }

  /**
   * Returns erf(a) or erfc(a). The series of erf is exp(-a^2) / sqrt(pi) times the sum of 2a
   * (2a^2)^n / (2n + 1)!!. That of erfc is asymptotic, and takes over once its least term,
   * exp(-a^2), leaves half of the bits.
   */
  BigFloat erf(BigFloat a, boolean complement) {
    BigFloat square = math.multiply(a, a);
    boolean far = square.doubleValue() > math.bits() * Math.log(2) / 2;
    BigFloat ratio = far ? math.divide(ONE, square.scalb(1)).negate() : square.scalb(1);
    BigFloat term = far ? math.divide(ONE, a.abs()) : a.abs().scalb(1);
    BigFloat sum = term;
    for (int n = 1; term.size() > sum.size() - bits && !(far && n > square.doubleValue()); n++) {
      term = math.multiply(term, ratio);
      term =
          far
              ? math.multiply(term, BigFloat.of(2 * n - 1))
              : math.divide(term, BigFloat.of(2 * n + 1));
      sum = math.add(sum, term);
    }
    sum = sum.withError(sum.error() + Math.scalb(2.0, term.size() - sum.size()));
    BigFloat part =
        math.divide(math.multiply(sum, exp(square.negate())), math.sqrt(halfPi().scalb(1)));
    if (far && complement && a.signum() > 0) {
      return part;
    }
    BigFloat size = far ? math.subtract(ONE, part) : part;
    BigFloat erf = a.signum() < 0 ? size.negate() : size;
    return complement ? math.subtract(ONE, erf) : erf;
  }
}
