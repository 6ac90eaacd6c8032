package org.eigenloom.partition.patch;

import org.eigenloom.analysis.symmetry.Isometry;

/**
 * The singular functions of a corner, which join the basis of a triangle whose vertex 0 is there.
 * They need meet no boundary condition, and may be nearly dependent.
 */
public interface Corner extends SingularPoints {

  /** Returns the smallest power of the distance that is not smooth; it sets the quadrature. */
  double exponent();

  /** Returns the number of functions. With none, the corner is resolved by splitting alone. */
  int size();

  /** Returns the functions that have the same values at the images of the offsets. */
  Corner image(Isometry map);

  /**
   * Evaluates the functions, which may be of any size.
   *
   * @param offsets points as {@code [axis][index]}, measured from the corner and never on it
   * @return {@code [function][order][index]}: the value, and the derivatives along x and y
   */
  double[][][] evaluate(double[][] offsets);
}
