package org.eigenloom.space.separable;

import java.util.Arrays;

/**
 * The points of a product rule, in which the first coordinate varies slowest.
 *
 * @param leading the values of that coordinate
 * @param inner the others, which are the same at each of those values
 */
public record ProductGrid(double[] leading, double[][] inner) {
  /** Takes apart points that are known to form such a product. */
  static ProductGrid of(double[][] points) {
    int run = run(points);
    double[] leading = new double[points[0].length / run];
    for (int layer = 0; layer < leading.length; layer++) {
      leading[layer] = points[0][layer * run];
    }
    double[][] inner = new double[points.length - 1][];
    for (int axis = 0; axis < inner.length; axis++) {
      inner[axis] = Arrays.copyOf(points[axis + 1], run);
    }
    return new ProductGrid(leading, inner);
  }

  /** Returns whether some points form a product in which both factors have more than one. */
  static boolean isFormedBy(double[][] points) {
    int run = run(points);
    int count = points[0].length;
    boolean product = count % run == 0 && run > 1 && run < count;
    for (int start = run; start < count && product; start += run) {
      product = Arrays.equals(points[0], start, start + run - 1, points[0], start + 1, start + run);
      for (int axis = 1; axis < points.length; axis++) {
        product &= Arrays.equals(points[axis], 0, run, points[axis], start, start + run);
      }
    }
    return product;
  }

  /** Returns how many points at the start share their first coordinate. */
  public static int run(double[][] points) {
    int run = 1;
    while (run < points[0].length && points[0][run] == points[0][0]) {
      run++;
    }
    return run;
  }

  int layers() {
    return leading.length;
  }

  int run() {
    return inner[0].length;
  }
}
