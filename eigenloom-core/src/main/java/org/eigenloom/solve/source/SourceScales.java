package org.eigenloom.solve.source;

import java.util.Arrays;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarCoefficients;

/**
 * The units in which every term of a source problem is of order one.
 *
 * @param diffusion the mean diffusion
 * @param length the length over which diffusion balances the walls and the potential
 * @param volume the size of the box
 * @param contrast the mean diffusion over its least value in any direction, or the reverse for its
 *     greatest, whichever is more
 */
record SourceScales(double diffusion, double length, double volume, double contrast) {

  static SourceScales of(Model model, Rule rule) {
    Extent box = model.extent();
    int d = box.dimension();
    ScalarCoefficients sampled = model.scalar().at(rule.points());
    double[][] root = sampled.root(d);
    double volume = Arrays.stream(rule.weights()).sum();
    double mean = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int axis = 0; axis < d; axis++) {
      for (int i = 0; i < rule.size(); i++) {
        // The pivots of Cholesky's factor lie among the eigenvalues, and are near enough to them.
        double pivot = root[axis * d + axis][i] * root[axis * d + axis][i];
        mean += pivot * rule.weights()[i] / volume / d;
        least = Math.min(least, pivot);
        most = Math.max(most, pivot);
      }
    }
    // 1 / length^2 = max |potential| / diffusion + the lowest Dirichlet eigenvalue of the box.
    double squares = Vectors.largest(sampled.potential()) / mean;
    for (int axis = 0; axis < d; axis++) {
      squares += Math.pow(Math.PI / (box.high()[axis] - box.low()[axis]), 2);
    }
    return new SourceScales(
        mean, 1 / Math.sqrt(squares), volume, Math.max(mean / least, most / mean));
  }

  /** Returns the unit of the potential and of the operator's eigenvalues. */
  double energy() {
    return diffusion / (length * length);
  }

  /** Returns the unit of the flux of a solution of size one. */
  double flux() {
    return diffusion / length;
  }
}
