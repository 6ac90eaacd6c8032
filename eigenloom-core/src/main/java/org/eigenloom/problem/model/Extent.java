package org.eigenloom.problem.model;

import java.util.List;
import java.util.SplittableRandom;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.interval.ScaledInterval;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Point;

/** The set on which the equation holds. Its faces are numbered for {@link Model#conditions}. */
public sealed interface Extent {
  /** Returns the lowest corner of the smallest box around the set. */
  double[] low();

  /** Returns the highest corner of that box. */
  double[] high();

  /** Returns whether a point is in the set or, for a box or ball, on its boundary. */
  boolean contains(double[] point);

  /** Returns whether no end is infinite. */
  default boolean isBounded() {
    return Double.isFinite(Vectors.distance(low(), high()));
  }

  /** Returns the names of the coordinates. */
  default List<String> axes() {
    return FormulaScope.coordinates(dimension());
  }

  /** Returns the coordinates' ranges over the box around the set, for interval arithmetic. */
  default ScaledInterval[] enclosure() {
    ScaledInterval[] ranges = new ScaledInterval[dimension()];
    for (int axis = 0; axis < ranges.length; axis++) {
      ranges[axis] = ScaledInterval.of(new Interval(low()[axis], high()[axis])).named(axis);
    }
    return ranges;
  }

  /** Returns the number of coordinates. */
  default int dimension() {
    return low().length;
  }

  /**
   * Returns the face at one end of an axis of a box, or of a figure whose outline is a rectangle.
   */
  default int face(int axis, boolean high) {
    int face = 2 * axis + (high ? 1 : 0);
    return this instanceof Box ? face : Box.EDGE_FACES.indexOf(face);
  }

  /** A box whose ends may be infinite. Face 2 i is the low end of axis i, 2 i + 1 the high end. */
  record Box(double[] low, double[] high, List<String> axes) implements Extent {
    /** The faces in the order of a rectangle's edges, which run anticlockwise from the bottom. */
    public static final List<Integer> EDGE_FACES = List.of(2, 1, 3, 0);

    /** Makes a box whose coordinates are x, y and z. */
    public Box(double[] low, double[] high) {
      this(low, high, FormulaScope.coordinates(low.length));
    }

    @Override
    public boolean contains(double[] point) {
      boolean inside = true;
      for (int axis = 0; axis < low.length; axis++) {
        inside &= !(point[axis] < low[axis] || point[axis] > high[axis]);
      }
      return inside;
    }

    /** Returns the box of up to three of the axes. */
    public Box along(int[] chosen) {
      Box box = new Box(new double[chosen.length], new double[chosen.length]);
      for (int k = 0; k < chosen.length; k++) {
        box.low[k] = low[chosen[k]];
        box.high[k] = high[chosen[k]];
      }
      return box;
    }

    /** Returns the middle of a finite box. */
    public double[] middle() {
      return Vectors.scaled(0.5, Vectors.step(low, 1, high));
    }

    /** Returns the length along an axis. */
    public double length(int axis) {
      return high[axis] - low[axis];
    }

    /** Returns points of a finite box as {@code [axis][index]}, the same at every call. */
    public double[][] randomPoints(int count) {
      SplittableRandom random = new SplittableRandom(0);
      double[][] points = new double[low.length][count];
      for (int axis = 0; axis < points.length; axis++) {
        for (int i = 0; i < count; i++) {
          points[axis][i] = random.nextDouble(low[axis], high[axis]);
        }
      }
      return points;
    }

    /** Returns a face's coordinate along its axis. */
    public double position(int face) {
      return (face % 2 == 0 ? low : high)[face / 2];
    }
  }

  /** A ball in space, or a shell if the inner radius is positive. Face 0 is outer, 1 inner. */
  record Ball(double[] center, double radius, double innerRadius) implements Extent {
    @Override
    public double[] low() {
      return Vectors.step(center, -radius, Vectors.filled(3, 1));
    }

    @Override
    public double[] high() {
      return Vectors.step(center, radius, Vectors.filled(3, 1));
    }

    @Override
    public boolean contains(double[] point) {
      double distance = Vectors.distance(point, center);
      return distance <= radius && distance >= innerRadius;
    }
  }

  /** A bounded plane figure. Its faces are the curves of the outline, then those of each hole. */
  record Plane(Figure figure) implements Extent {
    @Override
    public double[] low() {
      return figure.bounds().low().toArray();
    }

    @Override
    public double[] high() {
      return figure.bounds().high().toArray();
    }

    @Override
    public boolean contains(double[] point) {
      return figure.contains(Point.of(point));
    }

    @Override
    public int dimension() {
      return 2;
    }
  }
}
