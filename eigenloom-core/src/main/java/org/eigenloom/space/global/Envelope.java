package org.eigenloom.space.global;

import java.util.Arrays;
import java.util.List;

/**
 * A fixed factor of the network's features, which makes them vanish on a wall, decay at infinity or
 * have a cusp. The product of no factors is the constant 1.
 */
public sealed interface Envelope {

  /**
   * Returns new arrays {@code [order][point]} for points {@code [axis][point]}, where order 0 is
   * the value and order 1 + i the derivative along axis i.
   */
  double[][] evaluate(double[][] points);

  /** (x - position) / length along one axis; the length is negative for a wall at the high end. */
  record WallFactor(int axis, double position, double length) implements Envelope {
    @Override
    public double[][] evaluate(double[][] points) {
      double[][] jet = new double[1 + points.length][points[0].length];
      for (int i = 0; i < jet[0].length; i++) {
        jet[0][i] = (points[axis][i] - position) / length;
      }
      Arrays.fill(jet[1 + axis], 1 / length);
      return jet;
    }
  }

  /** exp(-sum of ((x - center) / width)^2 / 2). An axis of infinite width has no part in it. */
  record Gaussian(double[] center, double[] widths) implements Envelope {
    @Override
    public double[][] evaluate(double[][] points) {
      double[][] jet = new double[1 + points.length][points[0].length];
      for (int i = 0; i < jet[0].length; i++) {
        double squares = 0;
        for (int axis = 0; axis < points.length; axis++) {
          double t = (points[axis][i] - center[axis]) / widths[axis];
          squares += t * t;
          jet[1 + axis][i] = -t / widths[axis];
        }
        finish(jet, i, Math.exp(-squares / 2));
      }
      return jet;
    }
  }

  /** exp(-rate |x - center|), whose gradient at the center is taken as zero. */
  record Exponential(double[] center, double rate) implements Envelope {
    @Override
    public double[][] evaluate(double[][] points) {
      double[][] jet = new double[1 + points.length][points[0].length];
      for (int i = 0; i < jet[0].length; i++) {
        double squares = 0;
        for (int axis = 0; axis < points.length; axis++) {
          squares += (points[axis][i] - center[axis]) * (points[axis][i] - center[axis]);
        }
        double distance = Math.sqrt(squares);
        for (int axis = 0; axis < points.length && distance > 0; axis++) {
          jet[1 + axis][i] = -rate * (points[axis][i] - center[axis]) / distance;
        }
        finish(jet, i, Math.exp(-rate * distance));
      }
      return jet;
    }
  }

  /** The product of envelopes. */
  record Product(List<Envelope> factors) implements Envelope {
    @Override
    public double[][] evaluate(double[][] points) {
      double[][] jet = new double[1 + points.length][points[0].length];
      Arrays.fill(jet[0], 1);
      for (Envelope factor : factors) {
        double[][] other = factor.evaluate(points);
        for (int order = jet.length - 1; order >= 0; order--) {
          for (int i = 0; i < jet[0].length; i++) {
            double cross = order == 0 ? 0 : jet[0][i] * other[order][i];
            jet[order][i] = jet[order][i] * other[0][i] + cross;
          }
        }
      }
      return jet;
    }
  }

  /** Turns the logarithmic derivatives at a point into derivatives, given the value. */
  private static void finish(double[][] jet, int point, double value) {
    jet[0][point] = value;
    for (int order = 1; order < jet.length; order++) {
      jet[order][point] = value == 0 ? 0 : value * jet[order][point];
    }
  }
}
