package org.eigenloom.space.network;

import java.util.Arrays;

/**
 * Sine and cosine of whole arrays, with an absolute error below 1e-15 for every argument.
 *
 * <p>The nearest multiple of pi is taken off in three parts (Cody and Waite, 1980), and the rest
 * goes into Taylor polynomials economised on [-pi/2, pi/2]. The loops are short, free of branches
 * and start at index 0, which is what the JIT compiler needs to turn them into vector instructions.
 */
public final class Sines {
  /** Below this size the products with the two 33-bit parts of pi are exact. */
  private static final double LARGEST = 1e6;

  /** Adding and then subtracting this rounds to a whole number. */
  private static final double ROUND = 0x1.8p52;

  /** Training divides by the cosine, which is 0 for no double. This keeps it from rounding to 0. */
  private static final double NOT_ZERO = 1e-30;

  private static final double PI_HIGH = 0x1.921fb544p+1;
  private static final double PI_MIDDLE = 0x1.0b4611a6p-33;
  private static final double PI_LOW = 0x1.3198a2e037073p-68;

  private static final double S3 = -0.16666666666666666;
  private static final double S5 = 0.008333333333333316;
  private static final double S7 = -1.9841269841254893e-4;
  private static final double S9 = 2.7557319219141012e-6;
  private static final double S11 = -2.505210761413159e-8;
  private static final double S13 = 1.605897712487885e-10;
  private static final double S15 = -7.643964258046905e-13;
  private static final double S17 = 2.731368945932043e-15;

  private static final double C4 = 0.04166666666666633;
  private static final double C6 = -0.001388888888886056;
  private static final double C8 = 2.480158729240474e-5;
  private static final double C10 = -2.7557317761965877e-7;
  private static final double C12 = 2.0876630516342764e-9;
  private static final double C14 = -1.1464678572086615e-11;
  private static final double C16 = 4.627533810591563e-14;

  private Sines() {}

  /** Fills the first entries of {@code sin} and {@code cos}, and spoils those of {@code x}. */
  public static void sinCos(double[] x, int length, double[] sin, double[] cos) {
    if (!moderate(x, length, sin)) {
      for (int i = 0; i < length; i++) {
        sin[i] = Math.sin(x[i]);
        cos[i] = Math.cos(x[i]);
      }
      return;
    }
    reduce(x, length, cos);
    signs(cos, length);
    sines(x, length, cos, sin);
    cosines(x, length, cos);
  }

  /**
   * Returns whether no argument exceeds LARGEST. A test in the loop would keep it scalar, so the
   * loop rounds x / (2 LARGEST) to a whole number, which must be zero for all.
   */
  private static boolean moderate(double[] x, int length, double[] work) {
    for (int i = 0; i < length; i++) {
      work[i] = x[i] * (0.5 / LARGEST) + ROUND;
    }
    return length > 0 && work[0] == ROUND && Arrays.equals(work, 0, length - 1, work, 1, length);
  }

  private static void reduce(double[] x, int length, double[] halfTurns) {
    for (int i = 0; i < length; i++) {
      double q = (x[i] * (1 / Math.PI) + ROUND) - ROUND;
      x[i] = ((x[i] - q * PI_HIGH) - q * PI_MIDDLE) - q * PI_LOW;
      halfTurns[i] = q;
    }
  }

  /** Replaces each whole number q by (-1)^q. */
  private static void signs(double[] q, int length) {
    for (int i = 0; i < length; i++) {
      double odd = q[i] - ((q[i] + 2 * ROUND) - 2 * ROUND);
      q[i] = 1 - 2 * odd * odd;
    }
  }

  private static void sines(double[] x, int length, double[] sign, double[] sin) {
    for (int i = 0; i < length; i++) {
      double r = x[i];
      double s = r * r;
      double tail = S9 + s * (S11 + s * (S13 + s * (S15 + s * S17)));
      sin[i] = sign[i] * (r + r * s * (S3 + s * (S5 + s * (S7 + s * tail))));
    }
  }

  private static void cosines(double[] x, int length, double[] sign) {
    for (int i = 0; i < length; i++) {
      double s = x[i] * x[i];
      double tail = C8 + s * (C10 + s * (C12 + s * (C14 + s * C16)));
      sign[i] *= (1 + s * (-0.5 + s * (C4 + s * (C6 + s * tail)))) + NOT_ZERO;
    }
  }
}
