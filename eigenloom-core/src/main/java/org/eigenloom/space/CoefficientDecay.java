package org.eigenloom.space;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;

/**
 * How the modes' coefficients on one patch fall off with the order. Those of an analytic function
 * fall geometrically, so a slow decay shows a singularity (Mavriplis, 1994).
 *
 * @param ratio that of the squares in the last two orders to those in the two before
 * @param angularRatio the same for the angles of a ring or shell
 * @param angularShare the share of the error that is in those angles
 */
public record CoefficientDecay(double ratio, double angularRatio, double angularShare) {
  /** From this ratio on the decay counts as slow. */
  public static final double SLOW = 0.15;

  /** Where singular functions mix with the orders, no ratio is measured; this one is typical. */
  private static final double TYPICAL = 0.02;

  /** The ratio that predicts a gain is kept in this range, since a measured one is noisy. */
  private static final double[] CREDIBLE = {1e-4, 0.3};

  /** Measures the decay of some modes. */
  public static CoefficientDecay of(PatchSolution modes) {
    if (modes.basis().enrichment() != null
        || !(modes.basis().cellBasis() instanceof OrthonormalBasis basis)) {
      return new CoefficientDecay(TYPICAL, 0, 0);
    }
    double[] squares = new double[basis.size()];
    try (Arena arena = new Arena()) {
      Matrix columns = modes.columns(arena);
      for (int j = 0; j < columns.columns(); j++) {
        double[] column = columns.column(j);
        squares = Vectors.step(squares, 1, Vectors.product(column, column));
      }
    }
    int[] radial = basis.shells(false);
    int[] angular = basis.shells(true);
    double[] diagonal = modes.stiffness().diagonal();
    double[][] sums = new double[2][3];
    double[] energies = new double[2];
    for (int k = 0; k < squares.length; k++) {
      sums[0][radial[k]] += angular[k] == 0 ? 0 : squares[k];
      sums[1][angular[k]] += radial[k] == 0 ? 0 : squares[k];
      if (k >= basis.coarse()) {
        energies[angular[k] == 0 ? 1 : 0] +=
            squares[k] * Math.abs(diagonal[k * modes.basis().components()]);
      }
    }
    return new CoefficientDecay(
        quotient(sums[0][0], sums[0][1]),
        quotient(sums[1][0], sums[1][1]),
        quotient(energies[1], energies[0] + energies[1]));
  }

  private static double quotient(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }

  /** Returns how many more orders gain a factor, at a given ratio over two orders. */
  public static int ordersFor(double gain, double ratio) {
    double rate = -Math.log(Math.max(CREDIBLE[0], Math.min(CREDIBLE[1], ratio)));
    return Math.max(2, (int) Math.ceil(2 * Math.log(gain) / rate));
  }
}
