package org.eigenloom.space.separable;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.space.PatchBasis;

/**
 * The scalar equation's forms at the points of a rule, on a cell's own values and derivatives. The
 * weights, the map and the envelope are folded in. Order 0 is the value, and 1 + i the derivative
 * along reference axis i.
 *
 * @param kinetic the real part of the kinetic form is these terms plus their transposes
 * @param magnetic its imaginary part is these less their transposes
 * @param potential the whole of that form
 * @param mass the whole of that form
 */
record ReferenceForms(
    List<WeightedTerm> kinetic,
    List<WeightedTerm> magnetic,
    WeightedTerm potential,
    WeightedTerm mass) {
  /** A mixed term below this share of the two beside it is rounding, as on a conformal map. */
  private static final double ROUNDING = 4e-16;

  /** A weight at each point for the product of two orders. */
  record WeightedTerm(int left, int right, double[] weights) {}

  static ReferenceForms of(PatchBasis basis, ScalarOperator operator, Rule rule) {
    Frame frame = basis.placement().frame(rule.points());
    double[] weights = frame.weigh(rule.weights());
    ScalarCoefficients sampled = operator.at(frame.positions());
    double[][] envelope = basis.envelope(rule.points());
    double[][][] gradients = gradients(frame, envelope);
    double[][] drift =
        operator.isComplex() ? scaled(envelope[0], sampled.vectorPotential()) : new double[0][];
    double[][][] fluxes = new double[gradients.length][][];
    double[][] squares = new double[gradients.length][];
    List<WeightedTerm> kinetic = new ArrayList<>();
    List<WeightedTerm> magnetic = new ArrayList<>();
    for (int right = 0; right < gradients.length; right++) {
      fluxes[right] = scaled(weights, sampled.times(gradients[right]));
      squares[right] = dot(gradients[right], fluxes[right]);
      double[] own = squares[right];
      if (drift.length > 0 && right == 0) {
        own = Vectors.step(own, 1, Vectors.product(weights, sampled.symbol(drift)));
      } else if (drift.length > 0) {
        magnetic.add(new WeightedTerm(0, right, dot(drift, fluxes[right])));
      }
      if (Vectors.largest(own) > 0) {
        kinetic.add(new WeightedTerm(right, right, Vectors.scaled(0.5, own)));
      }
      for (int left = 0; left < right; left++) {
        double[] mixed = dot(gradients[left], fluxes[right]);
        if (!isRounding(mixed, squares[left], squares[right])) {
          kinetic.add(new WeightedTerm(left, right, mixed));
        }
      }
    }
    double[] volumes = Vectors.product(weights, Vectors.product(envelope[0], envelope[0]));
    return new ReferenceForms(
        kinetic,
        magnetic,
        new WeightedTerm(0, 0, Vectors.product(volumes, sampled.potential())),
        new WeightedTerm(0, 0, Vectors.product(volumes, sampled.density())));
  }

  /** Returns the gradient in space that a unit of each order gives. */
  private static double[][][] gradients(Frame frame, double[][] envelope) {
    int d = frame.dimension();
    double[][][] gradients = new double[d + 1][d][frame.size()];
    for (int k = 0; k < d * d; k++) {
      double[] inverse = frame.inverse()[k];
      gradients[1 + k / d][k % d] = Vectors.product(envelope[0], inverse);
      gradients[0][k % d] =
          Vectors.step(gradients[0][k % d], 1, Vectors.product(envelope[1 + k / d], inverse));
    }
    return gradients;
  }

  private static double[][] scaled(double[] factors, double[][] field) {
    double[][] scaled = new double[field.length][];
    for (int axis = 0; axis < field.length; axis++) {
      scaled[axis] = Vectors.product(factors, field[axis]);
    }
    return scaled;
  }

  private static double[] dot(double[][] one, double[][] two) {
    double[] sum = Vectors.product(one[0], two[0]);
    for (int axis = 1; axis < one.length; axis++) {
      sum = Vectors.step(sum, 1, Vectors.product(one[axis], two[axis]));
    }
    return sum;
  }

  private static boolean isRounding(double[] mixed, double[] first, double[] second) {
    for (int i = 0; i < mixed.length; i++) {
      if (!(Math.abs(mixed[i]) <= ROUNDING * Math.sqrt(first[i]) * Math.sqrt(second[i]))) {
        return false;
      }
    }
    return true;
  }
}
