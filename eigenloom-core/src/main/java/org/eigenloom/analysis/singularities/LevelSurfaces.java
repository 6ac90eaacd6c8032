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

  /** Returns the planes across a coordinate axis. */
  public static LevelSurfaces axis(int axis, int d) {
    double[] direction = new double[d];
    direction[axis] = 1;
    return new LevelSurfaces(new double[d], direction, new double[0]);
  }

  /** Returns those of a formula, or null if it is constant or they are of neither kind. */
  public static @Nullable LevelSurfaces of(Expression formula, int d) {
    LevelSurfaces common = null;
    for (LevelSurfaces family : ofParts(formula, d)) {
      if (family == null || (common != null && !common.isSame(family))) {
        return null;
      }
      common = common == null ? family : common;
    }
    return common;
  }

  /** Returns those of each largest part that is a polynomial of degree 1 or 2, or null for it. */
  public static List<@Nullable LevelSurfaces> ofParts(Expression formula, int d) {
    List<@Nullable LevelSurfaces> families = new ArrayList<>();
    Quadric quadric = Quadric.of(formula, d);
    if (quadric == null) {
      for (Expression argument : ExpressionTrees.arguments(formula)) {
        families.addAll(ofParts(argument, d));
      }
    } else if (quadric.degree() > 0) {
      families.add(of(quadric));
    }
    return families;
  }

  /** They are planes if all rows of the square, and the linear part, lie along one normal. */
  private static @Nullable LevelSurfaces of(Quadric quadric) {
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
      double[] entries = Arrays.copyOfRange(square, row * d, (row + 1) * d);
      flat &= isAlong(entries, normal, Vectors.largest(square));
    }
    return flat ? new LevelSurfaces(new double[d], normal, new double[0]) : round(quadric, d);
  }

  /** A definite square S has ellipsoids about -S^-1 linear / 2, whose axes are a root of S^-1. */
  private static @Nullable LevelSurfaces round(Quadric quadric, int d) {
    double[] inverse = new double[d * d];
    double size = Math.copySign(Vectors.largest(quadric.square()), quadric.square()[0]);
    double determinant =
        SmallMatrices.invert(Vectors.scaled(1 / size, quadric.square()), inverse, d);
    double[] axes = determinant > Rounding.SUM ? Frames.root(inverse, d) : null;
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
      sign = sign == 0 && Math.abs(unit[i]) > Rounding.SUM ? Math.signum(unit[i]) : sign;
    }
    return Vectors.scaled(sign / Vectors.norm(unit), unit);
  }

  private static boolean isAlong(double[] vector, double[] unit, double size) {
    return Vectors.largest(Vectors.step(vector, -Vectors.dot(vector, unit), unit))
        <= Rounding.SUM * size;
  }

  /** Returns whether the surfaces are spheres or ellipsoids. */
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

  /** Returns whether another family has the same surfaces. */
  public boolean isSame(LevelSurfaces other) {
    return isRound() == other.isRound()
        && Vectors.distance(direction, other.direction) <= Rounding.SUM
        && Vectors.distance(axes, other.axes) <= Rounding.SUM
        && Vectors.distance(origin, other.origin) <= Rounding.SUM * Vectors.largest(origin);
  }

  /** Returns the points at some values of t. */
  public double[][] points(double... along) {
    return Frames.line(origin, direction, along);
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
      double scale = Vectors.largest(Frames.inverse(axes, low.length));
      for (int axis = 0; axis < low.length; axis++) {
        double furthest = Math.max(high[axis] - origin[axis], origin[axis] - low[axis]);
        range[1] += furthest * Math.sqrt(low.length) * scale;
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
