package org.eigenloom.patch;

/**
 * The resolution of one patch.
 *
 * @param order the basis has as many functions as there are polynomials of this degree; in a ring
 *     or shell, this is the radial order
 * @param angular the order of the angular basis of a ring or shell
 * @param extraPoints how many more quadrature points each axis gets than the order needs
 */
public record Level(int order, int angular, int extraPoints) {

  /** The level of a patch that has not been sized yet. */
  public static final Level LOWEST = new Level(6, 4, 0);

  /** Returns this level with another order. */
  public Level withOrder(int value) {
    return new Level(value, angular, extraPoints);
  }

  /** Returns this level with another angular order. */
  public Level withAngular(int value) {
    return new Level(order, value, extraPoints);
  }

  /** Returns this level with another number of extra points. */
  public Level withExtraPoints(int value) {
    return new Level(order, angular, value);
  }
}
