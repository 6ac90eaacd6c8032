package org.eigenloom.cli.report;

import java.util.Arrays;

/**
 * A rectangle of a view along two of its axes, with a grid of samples that reaches a little past
 * it.
 *
 * @param view the view
 * @param normal the axis that is held fixed; 2 in the plane
 * @param position its value
 * @param samples how many samples the longer side gets
 */
record SliceGrid(Viewport view, int normal, double position, int samples) {
  /** Enough across the short side of a strip. */
  private static final int FEWEST = 40;

  /** Samples lie past the view by these shares of a step, which keep them off lines of symmetry. */
  private static final double[][] OVERHANG = {{0.37, 0.59}, {0.47, 0.29}};

  /** Returns the axis of space that runs across (0) or up (1) the picture. */
  int axis(int side) {
    return side < normal ? side : side + 1;
  }

  double size(int side) {
    return view.size(axis(side));
  }

  int count(int side) {
    double aspect = Math.max(size(0), size(1)) / Math.min(size(0), size(1));
    double longer = samples * Math.min(3, Math.sqrt(aspect));
    return (int) Math.max(FEWEST, size(side) < size(1 - side) ? longer / aspect : longer);
  }

  /** Returns the coordinate of a sample, whose index may be a fraction. */
  double at(int side, double index) {
    double step = size(side) / (count(side) - 1 - OVERHANG[side][0] - OVERHANG[side][1]);
    return view.low()[axis(side)] + (index - OVERHANG[side][0]) * step;
  }

  /** Returns the samples' positions, row by row from the lowest. */
  double[][] points() {
    int columns = count(0);
    int rows = count(1);
    double[][] points = new double[view.low().length][columns * rows];
    double[] across = new double[columns];
    for (int column = 0; column < columns; column++) {
      across[column] = at(0, column);
    }
    for (int row = 0; row < rows; row++) {
      System.arraycopy(across, 0, points[axis(0)], row * columns, columns);
      Arrays.fill(points[axis(1)], row * columns, (row + 1) * columns, at(1, row));
    }
    if (points.length == 3) {
      Arrays.fill(points[normal], position);
    }
    return points;
  }

  /** Returns a text that is the same for slices with the same samples. */
  String key() {
    return Arrays.toString(view.low()) + Arrays.toString(view.high()) + normal + " " + position;
  }
}
