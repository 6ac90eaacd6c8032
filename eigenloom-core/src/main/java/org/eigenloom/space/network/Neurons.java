package org.eigenloom.space.network;

import org.eigenloom.core.linalg.Matrix;

/** Applies the activation and the chain rule to a stacked matrix, several columns at a time. */
final class Neurons {
  /** Long enough for vector loops to pay, and short enough for three arrays in the first cache. */
  private static final int RUN = 1536;

  private final Activation activation;
  private final int points;
  private final int group;
  private final double[] work;
  private final double[] value;
  private final double[] slope;

  Neurons(Activation activation, int points) {
    this.activation = activation;
    this.points = points;
    group = Math.max(1, RUN / points);
    work = new double[group * points];
    value = new double[work.length];
    slope = new double[work.length];
  }

  /** Turns the weighted sums in {@code stacked} into the neurons' outputs. */
  void fire(Matrix stacked, double[] biases) {
    for (int first = 0; first < biases.length; first += group) {
      int columns = Math.min(group, biases.length - first);
      stacked.read(0, first, points, columns, work);
      for (int j = 0; j < columns; j++) {
        shift(work, j * points, (j + 1) * points, biases[first + j]);
      }
      activation.apply(work, columns * points, value, slope);
      stacked.write(0, first, points, columns, value);
      for (int row = points; row < stacked.rows(); row += points) {
        stacked.read(row, first, points, columns, work);
        multiply(work, slope, columns * points);
        stacked.write(row, first, points, columns, work);
      }
    }
  }

  private static void shift(double[] values, int from, int to, double bias) {
    for (int i = from; i < to; i++) {
      values[i] += bias;
    }
  }

  private static void multiply(double[] values, double[] factors, int length) {
    for (int i = 0; i < length; i++) {
      values[i] *= factors[i];
    }
  }
}
