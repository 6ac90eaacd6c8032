package org.eigenloom.support;

/** The points at which modes are wanted. */
public sealed interface SamplePoints {
  /** A grid runs along all axes if they are at most so many. Otherwise it is a slice by default. */
  int MOST_FULL_AXES = 3;

  /** Returns the number of coordinates. */
  int dimension();

  /** Returns the number of points. */
  int count();

  /** Returns the shape of an array with one entry for each point, whose last index is fastest. */
  int[] shape();

  /** Returns one coordinate of one point. */
  double at(int axis, int index);

  /** Points as {@code [axis][index]}. */
  record Listed(double[][] points) implements SamplePoints {
    @Override
    public int dimension() {
      return points.length;
    }

    @Override
    public int count() {
      return points[0].length;
    }

    @Override
    public int[] shape() {
      return new int[] {count()};
    }

    @Override
    public double at(int axis, int index) {
      return points[axis][index];
    }
  }

  /** An even grid that includes both ends of each axis. */
  record Lattice(double[] low, double[] high, int[] shape) implements SamplePoints {
    @Override
    public int dimension() {
      return shape.length;
    }

    @Override
    public int count() {
      return shape[0] * stride(0);
    }

    @Override
    public double at(int axis, int index) {
      return coordinate(axis, index / stride(axis) % shape[axis]);
    }

    /** Returns one of the values that a coordinate takes. */
    double coordinate(int axis, int index) {
      double share = index / Math.max(1.0, shape[axis] - 1);
      return (1 - share) * low[axis] + share * high[axis];
    }

    /** Returns how far apart in the order two neighbours along an axis are. */
    private int stride(int axis) {
      return axis + 1 == shape.length ? 1 : shape[axis + 1] * stride(axis + 1);
    }
  }
}
