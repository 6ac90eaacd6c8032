package org.eigenloom.space.global;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.PointwiseMap;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.space.network.Network;

/**
 * K functions, each a sum over the envelopes of an envelope times a combination of a network's
 * features.
 *
 * @param scaling the network's inputs
 * @param network gives the M features
 * @param envelopes the E fixed factors
 * @param weights M x E K: column e K + s is what envelope e multiplies in function s
 */
public record NetworkSubspace(
    InputScaling scaling, Network network, List<Envelope> envelopes, Matrix weights) {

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
      combined.columnBlock(e * count, count).gemm(1, block, coefficients, 0);
    }
    return new NetworkSubspace(scaling, network, envelopes, combined);
  }

  /** Returns a column for each function: the values, stacked on the derivatives along each axis. */
  public Matrix sample(double[][] points, Arena arena) {
    int count = points[0].length;
    Matrix samples = arena.zeros((1 + points.length) * count, size());
    try (Arena scratch = new Arena()) {
      Matrix features = network.features(scaling.inputs(points, scratch), count, scratch);
      Matrix term = scratch.blank(samples.rows(), size());
      for (int e = 0; e < envelopes.size(); e++) {
        term.gemm(1, features, weights.columnBlock(e * size(), size()), 0);
        try (Arena local = new Arena()) {
          Blas.add(1, times(envelopes.get(e), points).apply(term, local), 1, samples);
        }
      }
    }
    return samples;
  }

  /** Returns the map that multiplies stacked functions by an envelope, by the product rule. */
  private static PointwiseMap times(Envelope envelope, double[][] points) {
    double[][] factor = envelope.evaluate(points);
    double[] ones = Vectors.filled(points[0].length, 1);
    PointwiseMap map = new PointwiseMap(ones.length, factor.length, factor.length);
    map.add(0, 0, factor[0], ones);
    for (int order = 1; order < factor.length; order++) {
      map.add(order, order, factor[0], ones).add(order, 0, factor[order], ones);
    }
    return map;
  }
}
