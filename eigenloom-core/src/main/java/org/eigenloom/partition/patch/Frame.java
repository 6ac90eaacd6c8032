package org.eigenloom.partition.patch;

import org.eigenloom.core.linalg.Vectors;

/**
 * A placement's geometry at some points, which are the last index of every array.
 *
 * @param reference the reference coordinates
 * @param positions the coordinates in space
 * @param jacobian the derivative of coordinate i by reference coordinate j, at {@code i * d + j}
 * @param inverse the derivative of reference coordinate i by coordinate j, at {@code i * d + j}
 * @param volumes the absolute determinant of the Jacobian
 */
public record Frame(
    double[][] reference,
    double[][] positions,
    double[][] jacobian,
    double[][] inverse,
    double[] volumes) {

  /** Returns the number of points. */
  public int size() {
    return volumes.length;
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return positions.length;
  }

  /** Turns reference weights into weights in space. */
  public double[] weigh(double[] weights) {
    return Vectors.product(weights, volumes);
  }

  /** Returns the gradient in space of a function with the given constant reference gradient. */
  public double[][] gradient(double[] slope) {
    int d = dimension();
    double[][] gradient = new double[d][size()];
    for (int k = 0; k < d * d; k++) {
      double factor = slope[k / d];
      for (int i = 0; factor != 0 && i < size(); i++) {
        gradient[k % d][i] += factor * inverse[k][i];
      }
    }
    return gradient;
  }

  /** Returns the length in space of a unit step along a reference axis at one point. */
  public double length(int axis, int index) {
    double squares = 0;
    for (int i = 0; i < dimension(); i++) {
      double entry = jacobian[i * dimension() + axis][index];
      squares += entry * entry;
    }
    return Math.sqrt(squares);
  }
}
