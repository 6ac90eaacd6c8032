package org.eigenloom.partition.patch;

import java.util.ArrayList;
import java.util.List;

/**
 * The resolution of one patch.
 *
 * @param orders the basis has as many functions as there are polynomials of this degree; in a ring
 *     or shell, this is the radial order. A box has one for each axis, or one for all.
 * @param angular the order of the angular basis of a ring, a shell or a nucleus
 * @param extraPoints how many more quadrature points each axis gets than the order needs
 * @param azimuthal the highest order around the axis that a shell needs
 * @param euclidean whether a box leaves out the products that have high orders along several axes
 */
public record Resolution(
    List<Integer> orders, int angular, int extraPoints, int azimuthal, boolean euclidean) {

  /** The azimuthal order of a shell that has all of them. */
  public static final int UNLIMITED = 1 << 20;

  /** The resolution of a patch that has not been sized yet. */
  static final Resolution LOWEST = new Resolution(6, 4, 0);

  /** Makes a resolution with all azimuthal orders. */
  public Resolution(int order, int angular, int extraPoints) {
    this(List.of(order), angular, extraPoints, UNLIMITED, false);
  }

  /** Returns the highest order. */
  public int order() {
    int highest = 0;
    for (int order : orders) {
      highest = Math.max(highest, order);
    }
    return highest;
  }

  /** Returns the order along an axis. */
  public int order(int axis) {
    return orders.get(Math.min(axis, orders.size() - 1));
  }

  /** Returns this resolution with another order along one of so many axes. */
  public Resolution withOrder(int axis, int axes, int value) {
    List<Integer> changed = new ArrayList<>();
    for (int other = 0; other < axes; other++) {
      changed.add(other == axis ? value : order(other));
    }
    return new Resolution(List.copyOf(changed), angular, extraPoints, azimuthal, euclidean);
  }

  /** Returns this resolution with another azimuthal order. */
  public Resolution withAzimuthal(int value) {
    return new Resolution(orders, angular, extraPoints, value, euclidean);
  }

  /** Returns this resolution with one order for all axes. */
  public Resolution withOrder(int value) {
    return new Resolution(List.of(value), angular, extraPoints, azimuthal, euclidean);
  }

  /** Returns this resolution with or without the products of high orders. */
  public Resolution withEuclidean(boolean value) {
    return new Resolution(orders, angular, extraPoints, azimuthal, value);
  }

  /** Returns this resolution with another angular order. */
  public Resolution withAngular(int value) {
    return new Resolution(orders, value, extraPoints, azimuthal, euclidean);
  }

  /** Returns this resolution with another number of extra points. */
  public Resolution withExtraPoints(int value) {
    return new Resolution(orders, angular, value, azimuthal, euclidean);
  }
}
