package org.eigenloom.io.table;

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
