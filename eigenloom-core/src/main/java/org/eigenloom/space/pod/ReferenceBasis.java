package org.eigenloom.space.pod;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.space.network.Network;

/**
 * A network's features on a reference domain, combined by POD into functions that are orthonormal
 * in the mean. The first is the constant 1, and the others come in order of importance.
 *
 * @param domain an interval, square, cube or triangle; a ring stands for the circle of its angles,
 *     and a shell for the sphere
 * @param network takes the point's centred coordinates, or its direction
 * @param weights the M x K matrix that combines the features, column after column
 * @param coarse how many functions make the subspace that is two orders lower
 * @param previous how many make the one that is four orders lower
 * @param extended whether its tables need extended precision
 */
public record ReferenceBasis(
    Cell domain, Network network, double[] weights, int coarse, int previous, boolean extended) {

  /** The triangle enters the network as an equilateral one of about the square's width. */
  private static final double TRIANGLE_SIDE = 2.5;

  /** Returns K, the number of functions. */
  public int size() {
    return weights.length / network.width();
  }

  /** Returns 0 for a function of the last two orders, 1 for the two before, and otherwise 2. */
  public int shell(int function) {
    return function >= coarse ? 0 : function >= previous ? 1 : 2;
  }

  public Matrix weights(Arena arena) {
    return arena.of(network.width(), size(), weights);
  }

  /** Returns the functions' values, above their derivatives along each coordinate if asked. */
  public Matrix table(double[][] points, boolean slopes, Arena arena) {
    try (Arena scratch = new Arena()) {
      if (extended) {
        Matrix inputs = inputs(domain, points, slopes, scratch);
        return ExtendedTable.of(network.layers().get(0), inputs, points[0].length, weights, arena);
      }
      return ParityProduct.product(features(points, slopes, scratch), weights, arena);
    }
  }

  public Matrix features(double[][] points, boolean slopes, Arena arena) {
    return network.features(inputs(domain, points, slopes, arena), points[0].length, arena);
  }

  /** Returns the network's inputs at reference points, stacked with their derivatives if asked. */
  static Matrix inputs(Cell domain, double[][] points, boolean slopes, Arena arena) {
    int count = points[0].length;
    int blocks = slopes ? 1 + points.length : 1;
    int width = domain.dimension();
    double[] stacked = new double[blocks * count * width];
    double[] jet = new double[(1 + points.length) * width];
    for (int i = 0; i < count; i++) {
      embed(domain, points, i, jet);
      for (int k = 0; k < blocks * width; k++) {
        stacked[(k % width * blocks + k / width) * count + i] = jet[k];
      }
    }
    return arena.of(blocks * count, width, stacked);
  }

  /** Writes the inputs at one point, and then their derivatives along each coordinate. */
  private static void embed(Cell domain, double[][] points, int index, double[] jet) {
    int d = domain.dimension();
    if (domain.isRound()) {
      direction(points, index, jet);
    } else if (domain == Cell.TRIANGLE) {
      jet[2] = TRIANGLE_SIDE;
      jet[4] = TRIANGLE_SIDE / 2;
      jet[5] = TRIANGLE_SIDE * Math.sqrt(0.75);
      jet[0] = jet[2] * (points[0][index] - 0.5) + jet[4] * points[1][index];
      jet[1] = jet[5] * (points[1][index] - 1.0 / 3);
    } else {
      for (int axis = 0; axis < d; axis++) {
        jet[axis] = 2 * points[axis][index] - 1;
        jet[(1 + axis) * d + axis] = 2;
      }
    }
  }

  private static void direction(double[][] angles, int index, double[] jet) {
    int d = angles.length + 1;
    double turn = 2 * Math.PI;
    double cos = Math.cos(turn * angles[d - 2][index]);
    double sin = Math.sin(turn * angles[d - 2][index]);
    double across = d == 2 ? 1 : Math.sin(Math.PI * angles[0][index]);
    jet[0] = across * cos;
    jet[1] = across * sin;
    jet[(d - 1) * d] = -turn * jet[1];
    jet[(d - 1) * d + 1] = turn * jet[0];
    if (d == 3) {
      jet[2] = Math.cos(Math.PI * angles[0][index]);
      jet[3] = Math.PI * jet[2] * cos;
      jet[4] = Math.PI * jet[2] * sin;
      jet[5] = -Math.PI * across;
    }
  }
}
