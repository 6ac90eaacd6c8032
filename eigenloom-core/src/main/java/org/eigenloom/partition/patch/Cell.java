package org.eigenloom.partition.patch;

/**
 * A reference cell, of which every patch is an image. Its coordinates lie in [0, 1].
 *
 * <p>Side 2 i is where coordinate i is 0 and side 2 i + 1 where it is 1; a side's parameters are
 * the other coordinates, in order. The triangle has vertices (0, 0), (1, 0) and (0, 1), and its
 * sides 0, 1 and 2 run from vertex 0 to 1, from 1 to 2, and from 0 to 2. Ring and shell have a
 * radial coordinate, with sides 0 and 1, and then the polar angle over pi (shell only) and the
 * azimuth over 2 pi.
 */
public enum Cell {
  INTERVAL(1, 2),
  SQUARE(2, 4),
  CUBE(3, 6),
  TRIANGLE(2, 3),
  RING(2, 2),
  SHELL(3, 2);

  private final int dimension;
  private final int sides;

  Cell(int dimension, int sides) {
    this.dimension = dimension;
    this.sides = sides;
  }

  /** Returns the interval, square or cube. */
  public static Cell box(int dimension) {
    return dimension == 1 ? INTERVAL : dimension == 2 ? SQUARE : CUBE;
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of sides. */
  public int sides() {
    return sides;
  }

  /** Returns whether the cell closes on itself in all coordinates but the first. */
  public boolean isRound() {
    return this == RING || this == SHELL;
  }

  /** Returns the gradient of the affine function that is zero on a side and at most 1 inside. */
  public double[] inward(int side) {
    if (this == TRIANGLE) {
      return new double[] {side == 0 ? 0 : side == 1 ? -1 : 1, side == 0 ? 1 : side == 1 ? -1 : 0};
    }
    double[] gradient = new double[dimension];
    gradient[side / 2] = side % 2 == 0 ? 1 : -1;
    return gradient;
  }

  /** Returns that affine function at points given as {@code points[axis][index]}. */
  public double[] depth(int side, double[][] points) {
    double[] gradient = inward(side);
    double[] depth = new double[points[0].length];
    for (int i = 0; i < depth.length; i++) {
      double sum = side % 2;
      for (int axis = 0; axis < dimension; axis++) {
        sum += gradient[axis] * points[axis][i];
      }
      depth[i] = sum;
    }
    return depth;
  }

  /** Returns the points of a side with the given parameters; in one dimension there are none. */
  public double[][] onSide(int side, double[][] parameters) {
    int count = dimension == 1 ? 1 : parameters[0].length;
    double[][] points = new double[dimension][count];
    for (int i = 0; i < count; i++) {
      if (this == TRIANGLE) {
        double along = parameters[0][i];
        points[0][i] = side == 0 ? along : side == 1 ? 1 - along : 0;
        points[1][i] = side == 0 ? 0 : along;
      } else {
        int next = 0;
        for (int axis = 0; axis < dimension; axis++) {
          points[axis][i] = axis == side / 2 ? side % 2 : parameters[next++][i];
        }
      }
    }
    return points;
  }
}
