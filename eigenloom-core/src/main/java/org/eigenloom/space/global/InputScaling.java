package org.eigenloom.space.global;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;

/** The network's inputs, which are (x - center) / length along each axis. */
public record InputScaling(double[] center, double[] lengths) {

  /** Returns the scaling in which the inputs are the coordinates themselves. */
  public static InputScaling raw(int dimension) {
    return new InputScaling(new double[dimension], Vectors.filled(dimension, 1));
  }

  /** Returns the scaling that maps each finite axis of a box to [-1, 1]. */
  public static InputScaling of(Extent.Box box) {
    double[] lengths = Vectors.scaled(0.5, Vectors.step(box.high(), -1, box.low()));
    return new InputScaling(Vectors.step(box.low(), 1, lengths), lengths);
  }

  /** Returns the greatest of the lengths. */
  public double longest() {
    return Vectors.largest(lengths);
  }

  /** Returns the inputs at the points, stacked on their derivatives along each axis. */
  public Matrix inputs(double[][] points, Arena arena) {
    int size = points[0].length;
    Matrix inputs = arena.zeros((1 + points.length) * size, points.length);
    for (int axis = 0; axis < points.length; axis++) {
      for (int i = 0; i < size; i++) {
        inputs.set(i, axis, (points[axis][i] - center[axis]) / lengths[axis]);
      }
      inputs.block((1 + axis) * size, axis, size, 1).fill(1 / lengths[axis]);
    }
    return inputs;
  }
}
