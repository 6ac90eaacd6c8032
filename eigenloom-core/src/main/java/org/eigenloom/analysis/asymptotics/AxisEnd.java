package org.eigenloom.analysis.asymptotics;

/**
 * What one end of an axis is in Liouville's normal form, where the distance is the integral of
 * sqrt(rho / a).
 *
 * @param kind its class
 * @param origin the wall, or the place from which the way to infinity is measured
 * @param width the distance from there at which the weights begin to vary or, at a regular wall,
 *     that of a singular point behind it; infinite if there is none
 * @param weighted whether the diffusion or the density goes to zero or infinity on the way
 * @param threshold where the continuum of this end begins: infinite if it has none, and NaN if the
 *     potential goes on oscillating
 */
public record AxisEnd(
    EndKind kind, double origin, double width, boolean weighted, double threshold) {
  /** The classes of ends. */
  public enum EndKind {
    /** The coefficients are finite at the wall, and the diffusion is positive. */
    REGULAR,
    /** It is a finite distance away, and solutions go as powers of the distance from it. */
    REGULAR_SINGULAR,
    /** It is a finite distance away, and states die faster than any power, as before 1 / x^4. */
    IRREGULAR,
    /** It is infinitely far away, whether or not its coordinate is finite. */
    DISTANT
  }

  /** Returns an end at a finite distance, which adds no continuum. */
  static AxisEnd near(EndKind kind, double origin, double width, boolean weighted) {
    return new AxisEnd(kind, origin, width, weighted, Double.POSITIVE_INFINITY);
  }

  /** Returns whether no patch can reach this end, so that the domain is cut off before it. */
  public boolean isTruncated() {
    return kind == EndKind.IRREGULAR || kind == EndKind.DISTANT;
  }
}
