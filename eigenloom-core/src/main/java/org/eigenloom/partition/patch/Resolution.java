package org.eigenloom.partition.patch;

/**
 * The resolution of one patch.
 *
 * @param order the basis has as many functions as there are polynomials of this degree; in a ring
 *     or shell, this is the radial order
 * @param angular the order of the angular basis of a ring, a shell or a nucleus
 * @param extraPoints how many more quadrature points each axis gets than the order needs
 * @param azimuthal the highest order around the axis that a shell needs
 */
public record Resolution(int order, int angular, int extraPoints, int azimuthal) {

  /** The azimuthal order of a shell that has all of them. */
  public static final int UNLIMITED = 1 << 20;

  /** The resolution of a patch that has not been sized yet. */
  static final Resolution LOWEST = new Resolution(6, 4, 0);

  /** Makes a resolution with all azimuthal orders. */
  public Resolution(int order, int angular, int extraPoints) {
    this(order, angular, extraPoints, UNLIMITED);
  }

  /** Returns this resolution with another azimuthal order. */
  public Resolution withAzimuthal(int value) {
    return new Resolution(order, angular, extraPoints, value);
  }

  /** Returns this resolution with another order. */
  public Resolution withOrder(int value) {
    return new Resolution(value, angular, extraPoints, azimuthal);
  }

  /** Returns this resolution with another angular order. */
  public Resolution withAngular(int value) {
    return new Resolution(order, value, extraPoints, azimuthal);
  }

  /** Returns this resolution with another number of extra points. */
  public Resolution withExtraPoints(int value) {
    return new Resolution(order, angular, value, azimuthal);
  }
}
