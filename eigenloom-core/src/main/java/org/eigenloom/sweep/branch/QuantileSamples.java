package org.eigenloom.sweep.branch;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Model;
import org.eigenloom.result.integral.Marginals;
import org.eigenloom.solve.modes.ProductModes;

/**
 * Scattered points for modes of more axes than a lattice could hold. Each point has fixed random
 * ranks in the modes' densities along the axes. So the same point of a neighbouring problem is in
 * the corresponding place, and the two can be compared without interpolation.
 *
 * @param points as {@code [axis][index]}
 * @param roots the roots of their weights, which are the reciprocals of the densities, up to a
 *     factor
 */
record QuantileSamples(double[][] points, double[] roots) {
  /** Places so many points for some modes. */
  static QuantileSamples of(ProductModes modes, Model model, int count) {
    Marginals marginals = new Marginals(modes, model);
    SplittableRandom random = new SplittableRandom(0);
    QuantileSamples samples =
        new QuantileSamples(new double[model.dimension()][count], Vectors.filled(count, 1));
    for (int axis = 0; axis < model.dimension(); axis++) {
      Rule rule = marginals.rule(axis);
      double[] density = marginals.summed(axis);
      double[] cumulative = Vectors.product(density, rule.weights());
      Arrays.parallelPrefix(cumulative, Double::sum);
      for (int i = 0; i < count; i++) {
        int node =
            Vectors.place(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        samples.points[axis][i] = rule.points()[0][node];
        samples.roots[i] /= Math.sqrt(density[node] / modes.count());
      }
    }
    return samples;
  }
}
