package org.eigenloom.analysis.singularities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A family of surfaces on each of which a formula is constant, with a line that crosses them all.
 * The formula can then be studied as a function of one variable t along that line.
 *
 * @param origin the point where t is 0
 * @param direction the step for each unit of t
 * @param axes empty if the surfaces are the planes across the direction, which is a unit vector.
 *     Otherwise they are the spheres origin + t axes n, and this matrix has determinant 1.
 */
public record LevelSurfaces(double[] origin, double[] direction, double[] axes) {

  /** Coefficients that agree to this share are the same, spelled with other roundings. */
  private static final double SAME = 1e-11;

  /** Returns the course along a coordinate axis. */
  public static LevelSurfaces axis(int axis, int d) {
    double[] direction = new double[d];
    direction[axis] = 1;
    return new LevelSurfaces(new double[d], direction, new double[0]);
  }

  /** Returns the course of a formula, or null if it is constant or has none. */
  static @Nullable LevelSurfaces of(Expression formula, int d) {
    List<Quadric> parts = new ArrayList<>();
    collect(formula, d, parts);
    LevelSurfaces common = null;
    for (Quadric part : parts) {
      LevelSurfaces family = of(part);
      if (family == null || (common != null && !common.isSame(family))) {
        return null;
      }
      common = common == null ? family : common;
    }
    return common;
  }

  /** Collects the largest parts of a formula that are polynomials and not constant. */
  public static void collect(Expression formula, int d, List<Quadric> parts) {
    Quadric quadric = Quadric.of(formula, d);
    if (quadric == null) {
      for (Expression argument : ExpressionTrees.arguments(formula)) {
        collect(argument, d, parts);
      }
    } else if (quadric.degree() > 0) {
      parts.add(quadric);
    }
  }

  public static @Nullable LevelSurfaces of(Quadric quadric) {
    int d = quadric.linear().length;
    double[] normal = quadric.linear();
    double[] square = quadric.square();
    for (int row = 0, pivot = -1; row < d; row++) {
      if (square[row * (d + 1)] != 0
          && (pivot < 0 || Math.abs(square[row * (d + 1)]) > Math.abs(square[pivot * (d + 1)]))) {
        pivot = row;
        normal = Arrays.copyOfRange(square, row * d, (row + 1) * d);
      }
    }
    normal = unit(normal);
    boolean flat = isAlong(quadric.linear(), normal, Vectors.largest(quadric.linear()));
    for (int row = 0; row < d; row++) {
      flat &=
          isAlong(
              Arrays.copyOfRange(square, row * d, (row + 1) * d), normal, Vectors.largest(square));
    }
    return flat ? new LevelSurfaces(new double[d], normal, new double[0]) : round(quadric, d);
  }

  private static @Nullable LevelSurfaces round(Quadric quadric, int d) {
    double[] inverse = new double[d * d];
    double size = Math.copySign(Vectors.largest(quadric.square()), quadric.square()[0]);
    if (!(SmallMatrices.invert(Vectors.scaled(1 / size, quadric.square()), inverse, d) > SAME)) {
      return null;
    }
    double[] axes = Frames.root(inverse, d);
    if (axes == null) {
      return null;
    }
    axes = Frames.normalised(axes, d);
    double[] center = SmallMatrices.apply(inverse, quadric.linear());
    double[] direction = new double[d];
    for (int i = 0; i < d; i++) {
      center[i] = -center[i] / (2 * size) + 0.0;
      direction[i] = axes[i * d];
    }
    return new LevelSurfaces(center, direction, axes);
  }

  private static double[] unit(double[] vector) {
    double largest = Vectors.largest(vector);
    double[] unit = vector.clone();
    double sign = 0;
    for (int i = 0; i < unit.length; i++) {
      unit[i] /= largest;
      sign = sign == 0 && Math.abs(unit[i]) > SAME ? Math.signum(unit[i]) : sign;
    }
    return Vectors.scaled(sign / Vectors.norm(unit), unit);
  }

  private static boolean isAlong(double[] vector, double[] unit, double size) {
    return Vectors.largest(Vectors.step(vector, -Vectors.dot(vector, unit), unit)) <= SAME * size;
  }

  /** Returns whether the surfaces are spheres, or stretched ones. */
  public boolean isRound() {
    return axes.length > 0;
  }

  /** Returns the coordinate that t is, or -1. */
  public int axis() {
    for (int axis = 0; axis < direction.length && !isRound(); axis++) {
      if (direction[axis] == 1) {
        return axis;
      }
    }
    return -1;
  }

  /** Returns whether another course has the same surfaces. */
  public boolean isSame(LevelSurfaces other) {
    return isRound() == other.isRound()
        && Vectors.distance(direction, other.direction) <= SAME
        && Vectors.distance(axes, other.axes) <= SAME
        && Vectors.distance(origin, other.origin) <= SAME * Vectors.largest(origin);
  }

  /** Returns the points at some values of t. */
  public double[][] points(double[] along) {
    double[][] points = new double[origin.length][along.length];
    for (int axis = 0; axis < points.length; axis++) {
      for (int i = 0; i < along.length; i++) {
        points[axis][i] = origin[axis] + along[i] * direction[axis];
      }
    }
    return points;
  }

  /** Returns a formula as a function of t. */
  UnaryOperator<double[]> restrict(Expression formula) {
    return along -> formula.evaluate(points(along));
  }

  /** Returns whether the surface at some t may pass through the inside of a box. */
  boolean crosses(double place, double[] low, double[] high) {
    if (!isRound()) {
      double[] range = range(low, high);
      return place > range[0] && place < range[1];
    }
    double[] extents = Frames.extents(axes, low.length);
    boolean encloses = true;
    for (int vertex = 0; vertex < 1 << low.length; vertex++) {
      double[] offset = new double[low.length];
      for (int axis = 0; axis < low.length; axis++) {
        offset[axis] = ((vertex >> axis & 1) == 0 ? low : high)[axis] - origin[axis];
        if (Math.max(low[axis] - origin[axis], origin[axis] - high[axis])
            >= place * extents[axis]) {
          return false;
        }
      }
      encloses &= Frames.norm(axes, offset) <= place;
    }
    return !encloses;
  }

  /** Returns the least and the greatest t that a box may reach. */
  double[] range(double[] low, double[] high) {
    double[] range = new double[2];
    if (isRound()) {
      double[] inverse = new double[axes.length];
      SmallMatrices.invert(axes, inverse, low.length);
      for (int axis = 0; axis < low.length; axis++) {
        range[1] +=
            Math.max(high[axis] - origin[axis], origin[axis] - low[axis])
                * Math.sqrt(low.length)
                * Vectors.largest(inverse);
      }
      return range;
    }
    for (int axis = 0; axis < low.length; axis++) {
      if (direction[axis] != 0) {
        range[0] += Math.min(direction[axis] * low[axis], direction[axis] * high[axis]);
        range[1] += Math.max(direction[axis] * low[axis], direction[axis] * high[axis]);
      }
    }
    return range;
  }
}
