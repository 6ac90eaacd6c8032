package org.eigenloom.core.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Frames, which are d x d matrices stored row by row, and lines and directions from a point. */
public final class Frames {
  /** One every 15 degrees, which takes in the axes of both square and hexagonal symmetry. */
  private static final int PLANE_DIRECTIONS = 24;

  private Frames() {}

  /** Returns a multiple of the identity. */
  public static double[] scalar(double size, int d) {
    double[] frame = new double[d * d];
    for (int i = 0; i < d; i++) {
      frame[i * (d + 1)] = size;
    }
    return frame;
  }

  /** Returns Cholesky's lower triangular f with f f' = the matrix, or null if there is none. */
  public static double @Nullable [] root(double[] matrix, int d) {
    double[] root = new double[d * d];
    for (int i = 0; i < d; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = matrix[i * d + j];
        for (int k = 0; k < j; k++) {
          sum -= root[i * d + k] * root[j * d + k];
        }
        if (i == j && !(sum > 0 && Double.isFinite(sum))) {
          return null;
        }
        root[i * d + j] = i == j ? Math.sqrt(sum) : sum / root[j * d + j];
      }
    }
    return root;
  }

  /** Returns the d-th root of a frame's determinant. */
  public static double size(double[] frame, int d) {
    return Math.pow(Math.abs(SmallMatrices.invert(frame, new double[d * d], d)), 1.0 / d);
  }

  /** Returns a frame scaled to determinant 1. */
  public static double[] normalised(double[] frame, int d) {
    return Vectors.scaled(1 / size(frame, d), frame);
  }

  /** Returns a frame's inverse. */
  public static double[] inverse(double[] frame, int d) {
    double[] inverse = new double[d * d];
    SmallMatrices.invert(frame, inverse, d);
    return inverse;
  }

  /** Returns a vector's coordinates in a frame. */
  public static double[] local(double[] frame, double[] vector) {
    return SmallMatrices.apply(inverse(frame, vector.length), vector);
  }

  /** Returns a vector's length in a frame. */
  public static double norm(double[] frame, double[] vector) {
    return Vectors.norm(local(frame, vector));
  }

  /** Returns the half widths of the box around a frame's unit sphere. */
  public static double[] extents(double[] frame, int d) {
    double[] extents = new double[d];
    for (int k = 0; k < d * d; k++) {
      extents[k / d] = Math.hypot(extents[k / d], frame[k]);
    }
    return extents;
  }

  /** Returns the points origin + t direction for some t, as {@code points[axis][index]}. */
  public static double[][] line(double[] origin, double[] direction, double... along) {
    double[][] points = new double[origin.length][along.length];
    for (int axis = 0; axis < points.length; axis++) {
      for (int i = 0; i < along.length; i++) {
        points[axis][i] = origin[axis] + along[i] * direction[axis];
      }
    }
    return points;
  }

  /** Returns unit vectors all around, the axes among them, whose second moment is isotropic. */
  public static List<double[]> directions(int d) {
    List<double[]> directions = new ArrayList<>();
    if (d == 2) {
      for (int i = 0; i < PLANE_DIRECTIONS; i++) {
        double angle = 2 * Math.PI * i / PLANE_DIRECTIONS;
        // Directions along an axis are exactly so, although cos(pi / 2) is rounded to 6e-17.
        double[] unit = {Math.cos(angle), Math.sin(angle)};
        directions.add(
            4 * i % PLANE_DIRECTIONS != 0 ? unit : new double[] {(int) unit[0], (int) unit[1]});
      }
      return directions;
    }
    for (int code = 0; code < (d == 1 ? 3 : 27); code++) {
      double[] direction = new double[d];
      for (int axis = 0, rest = code; axis < d; axis++, rest /= 3) {
        direction[axis] = rest % 3 - 1;
      }
      double squares = Vectors.dot(direction, direction);
      if (squares > 0) {
        directions.add(Vectors.scaled(1 / Math.sqrt(squares), direction));
      }
    }
    return directions;
  }

  /** Returns about the shortest half axis of a frame's ellipsoid, by inverse iteration. */
  public static double[] narrowest(double[] frame, int d) {
    double[] inverse = inverse(frame, d);
    double[] axis = new double[d];
    for (int row = 0; row < d; row++) {
      double[] normal = Arrays.copyOfRange(inverse, row * d, (row + 1) * d);
      axis = Vectors.norm(normal) > Vectors.norm(axis) ? normal : axis;
    }
    double[] local = SmallMatrices.apply(inverse, axis);
    for (int k = 0; k < d * d; k++) {
      axis[k % d] = (k < d ? 0 : axis[k % d]) + inverse[k] * local[k / d];
    }
    return Vectors.scaled(1 / norm(frame, axis), axis);
  }
}
