package org.eigenloom.analysis.axes;

/**
 * Where a descent in V / rho has ended.
 *
 * @param point the place, which is kept clear of the walls
 * @param widths the length of the ground state's allowed region along each axis, or NaN if it has
 *     no end
 * @param value V / rho there
 * @param settled whether that is a well. Otherwise the descent was still on its way out.
 */
public record WellBottom(double[] point, double[] widths, double value, boolean settled) {
  /** Returns whether a point lies within a width of this one along every axis. */
  public boolean isAt(double[] other) {
    return isWithin(1, other);
  }

  /** Returns whether a point lies in the allowed region, which is within half of a width. */
  public boolean holds(double[] other) {
    return isWithin(0.5, other);
  }

  private boolean isWithin(double share, double[] other) {
    for (int axis = 0; axis < point.length; axis++) {
      if (Math.abs(point[axis] - other[axis]) > share * widths[axis]) {
        return false;
      }
    }
    return true;
  }
}
