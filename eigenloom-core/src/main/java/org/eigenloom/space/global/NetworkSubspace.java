package org.eigenloom.space.global;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.network.Network;

/**
 * K functions, each a sum over the envelopes of an envelope times a combination of a network's
 * features.
 *
 * @param frame the network's inputs
 * @param network gives the M features
 * @param envelopes the E fixed factors
 * @param weights M x E K: column e K + s is what envelope e multiplies in function s
 */
public record NetworkSubspace(
    InputScaling frame, Network network, List<Envelope> envelopes, Matrix weights) {

  /** Returns K, the number of functions. */
  public int size() {
    return weights.columns() / envelopes.size();
  }

  /** Returns the functions that the columns of a matrix with K rows combine from these. */
  public NetworkSubspace combine(Matrix coefficients, Arena arena) {
    int count = coefficients.columns();
    Matrix combined = arena.blank(weights.rows(), envelopes.size() * count);
    for (int e = 0; e < envelopes.size(); e++) {
      Matrix block = weights.columnBlock(e * size(), size());
      Blas.gemm(1, block, Op.N, coefficients, Op.N, 0, combined.columnBlock(e * count, count));
    }
    return new NetworkSubspace(frame, network, envelopes, combined);
  }

  /** Returns a column for each function: the values, stacked on the derivatives along each axis. */
  public Matrix sample(double[][] points, Arena arena) {
    int count = points[0].length;
    Matrix samples = arena.zeros((1 + points.length) * count, size());
    try (Arena scratch = new Arena()) {
      Matrix features = network.features(frame.inputs(points, scratch), count, scratch);
      Matrix term = scratch.blank(samples.rows(), size());
      for (int e = 0; e < envelopes.size(); e++) {
        Blas.gemm(1, features, Op.N, weights.columnBlock(e * size(), size()), Op.N, 0, term);
        envelop(term, envelopes.get(e).evaluate(points));
        Blas.add(1, term, 1, samples);
      }
    }
    return samples;
  }

  /** Multiplies stacked functions by a factor {@code [order][point]}, by the product rule. */
  private static void envelop(Matrix stacked, double[][] factor) {
    int count = factor[0].length;
    double[] value = new double[count];
    double[] slope = new double[count];
    for (int j = 0; j < stacked.columns(); j++) {
      stacked.read(0, j, value, count);
      for (int order = 1; order * count < stacked.rows(); order++) {
        stacked.read(order * count, j, slope, count);
        for (int i = 0; i < count; i++) {
          slope[i] = slope[i] * factor[0][i] + value[i] * factor[order][i];
        }
        stacked.write(order * count, j, slope, count);
      }
      for (int i = 0; i < count; i++) {
        value[i] *= factor[0][i];
      }
      stacked.write(0, j, value, count);
    }
  }
}
