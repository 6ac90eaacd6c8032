package org.eigenloom.io.table;

import org.eigenloom.core.interval.Interval;

/** The tensor-product spline through the samples of a grid in one or two dimensions. */
public final class Spline {
  private final SplineBasis[] bases;
  private final double[] coefficients;
  private final int stride;

  /** Interpolates with pieces of degree 1, 3 or 5. */
  public Spline(SampleGrid grid, int degree) {
    double[][] sites = grid.sites();
    bases = new SplineBasis[sites.length];
    for (int axis = 0; axis < sites.length; axis++) {
      bases[axis] = new SplineBasis(sites[axis], degree);
    }
    coefficients = grid.values().clone();
    stride = sites.length == 1 ? 1 : sites[1].length;
    for (int j = 0; j < stride; j++) {
      bases[0].solve(coefficients, j, stride);
    }
    for (int i = 0; sites.length == 2 && i < sites[0].length; i++) {
      bases[1].solve(coefficients, i * stride, 1);
    }
  }

  /** Returns the value at a point. Beyond the grid it continues linearly along each axis. */
  double at(double... point) {
    double[] along = new double[bases[0].order()];
    int row = bases[0].weights(point[0], along);
    double[] across = {1};
    int column = 0;
    if (bases.length == 2) {
      across = new double[bases[1].order()];
      column = bases[1].weights(point[1], across);
    }
    double sum = 0;
    for (int i = 0; i < along.length; i++) {
      for (int j = 0; j < across.length; j++) {
        sum += along[i] * across[j] * coefficients[(row + i) * stride + column + j];
      }
    }
    return sum;
  }

  /** Bounds the values over a box: they are means of the coefficients that reach it. */
  Interval range(Interval[] box) {
    int[] rows = bases[0].support(box[0]);
    int[] columns = bases.length == 2 ? bases[1].support(box[1]) : new int[2];
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = rows[0]; i <= rows[1]; i++) {
      for (int j = columns[0]; j <= columns[1]; j++) {
        least = Math.min(least, coefficients[i * stride + j]);
        most = Math.max(most, coefficients[i * stride + j]);
      }
    }
    Interval range = Interval.rounded(least, most);
    for (int axis = 0; axis < bases.length; axis++) {
      range = continued(range, box, axis);
    }
    return range;
  }

  /** Adds what the tangents beyond the ends of an axis gain; their sign is known on a line only. */
  private Interval continued(Interval range, Interval[] box, int axis) {
    double[] beyond = {bases[axis].low() - box[axis].low(), box[axis].high() - bases[axis].high()};
    Interval all = range;
    for (int end = 0; end < 2; end++) {
      if (beyond[end] > 0 && bases.length > 1) {
        return Interval.ALL;
      }
      if (beyond[end] > 0) {
        double edge = end == 0 ? bases[0].low() : bases[0].high();
        double step = (2 * end - 1) * (bases[0].high() - bases[0].low());
        Interval slope = Interval.of((at(edge + step) - at(edge)) / step);
        Interval line = Interval.of(at(edge)).plus(slope.times(offsets(box[0], edge, end)));
        boolean wholly = end == 0 ? box[0].high() <= edge : box[0].low() >= edge;
        all = wholly ? line : all.hull(line);
      }
    }
    return all;
  }

  private static Interval offsets(Interval along, double edge, int end) {
    Interval side = end == 0 ? Interval.POSITIVE.negated() : Interval.POSITIVE;
    return along.plus(Interval.of(-edge)).within(side);
  }

  /** Returns the largest difference from another spline, at the middles of a grid's cells. */
  public double distance(Spline other, SampleGrid grid) {
    double[] xs = grid.sites()[0];
    double[] ys = bases.length == 2 ? grid.sites()[1] : new double[2];
    double largest = 0;
    for (int i = 1; i < xs.length; i++) {
      for (int j = 1; j < ys.length; j++) {
        double[] middle = {(xs[i - 1] + xs[i]) / 2, (ys[j - 1] + ys[j]) / 2};
        largest = Math.max(largest, Math.abs(at(middle) - other.at(middle)));
      }
    }
    return largest;
  }

  SplineBasis basis(int axis) {
    return bases[axis];
  }
}
