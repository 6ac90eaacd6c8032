package org.eigenloom.analysis.singularities;

/** Relative differences that the analysis puts down to rounding, by how much may have gathered. */
public final class Rounding {
  /** Of a coordinate or an energy, which a few operations make: some 500 ulps. */
  public static final double NUMBER = 1e-13;

  /** Of a formula's value, which may take many operations. */
  public static final double VALUE = 1e-12;

  /** Of sums and differences of such values, in which a digit more may cancel. */
  public static final double SUM = 1e-11;

  /** Well above all these, for tests that rounding must never pass. */
  public static final double MARGIN = 1e-9;

  /** Of a distance whose square is multiplied out, so that half of its digits are lost. */
  public static final double DISTANCE = 1e-7;

  /** Well above that too, yet far too small to matter to a layout. */
  public static final double WIDE_MARGIN = 1e-6;

  private Rounding() {}

  /** Rounds off a number's last bits, so that values which differ only there are mostly equal. */
  public static double dropBits(double value, int bits) {
    return Double.longBitsToDouble(
        (Double.doubleToLongBits(value) + (1L << (bits - 1))) & -(1L << bits));
  }
}
