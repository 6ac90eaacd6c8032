package org.eigenloom.space.training;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.network.ArrayKernels;

/**
 * Forms k trial functions from E k outputs of a network: function s is the sum over e of envelope e
 * times output e k + s. Taking the output weights first spares multiplying all M features.
 */
final class EnvelopeMixing {
  private final List<double[][]> envelopes;
  private final int points;
  private final double[] value;
  private final double[] slope;
  private final double[][] sums;

  /** Takes each envelope as {@code [order][point]}. */
  EnvelopeMixing(List<double[][]> envelopes) {
    this.envelopes = envelopes;
    points = envelopes.get(0)[0].length;
    value = new double[points];
    slope = new double[points];
    sums = new double[envelopes.get(0).length][points];
  }

  /** Writes the stacked trial functions. */
  void mix(Matrix outputs, Matrix functions) {
    for (int s = 0; s < functions.columns(); s++) {
      for (double[] sum : sums) {
        Arrays.fill(sum, 0);
      }
      for (int e = 0; e < envelopes.size(); e++) {
        double[][] envelope = envelopes.get(e);
        outputs.read(0, e * functions.columns() + s, value, points);
        ArrayKernels.addProduct(sums[0], envelope[0], value, points);
        for (int order = 1; order < sums.length; order++) {
          outputs.read(order * points, e * functions.columns() + s, slope, points);
          ArrayKernels.addProduct(sums[order], envelope[0], slope, points);
          ArrayKernels.addProduct(sums[order], envelope[order], value, points);
        }
      }
      for (int order = 0; order < sums.length; order++) {
        functions.write(order * points, s, sums[order], points);
      }
    }
  }

  /** Applies the transpose of {@link #mix}. */
  void unmix(Matrix functions, Matrix outputs) {
    for (int s = 0; s < functions.columns(); s++) {
      for (int order = 0; order < sums.length; order++) {
        functions.read(order * points, s, sums[order], points);
      }
      for (int e = 0; e < envelopes.size(); e++) {
        double[][] envelope = envelopes.get(e);
        ArrayKernels.product(value, envelope[0], sums[0], points);
        for (int order = 1; order < sums.length; order++) {
          ArrayKernels.addProduct(value, envelope[order], sums[order], points);
          ArrayKernels.product(slope, envelope[0], sums[order], points);
          outputs.write(order * points, e * functions.columns() + s, slope, points);
        }
        outputs.write(0, e * functions.columns() + s, value, points);
      }
    }
  }
}
