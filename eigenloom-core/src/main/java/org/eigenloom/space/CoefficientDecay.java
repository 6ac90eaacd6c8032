package org.eigenloom.space;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;

/**
 * How the modes' coefficients on one patch fall off with the order. Those of an analytic function
 * fall geometrically, so a slow decay shows a singularity (Mavriplis, 1994).
 *
 * @param ratios for each direction that has an order of its own, the ratio of the squares in its
 *     last two orders to those in the two before
 * @param shares the share of the error that is in each direction
 */
public record CoefficientDecay(double[] ratios, double[] shares) {
  /** A direction matters where it has this share of the error. */
  public static final double SIGNIFICANT = 0.1;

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
      return new CoefficientDecay(new double[] {TYPICAL}, new double[] {1});
    }
    double[] squares = new double[basis.size()];
    try (Arena arena = new Arena()) {
      Matrix columns = modes.columns(arena);
      for (int j = 0; j < columns.columns(); j++) {
        double[] column = columns.column(j);
        squares = Vectors.step(squares, 1, Vectors.product(column, column));
      }
    }
    double[] diagonal = modes.stiffness().diagonal();
    double[] ratios = new double[basis.directions()];
    double[] energies = new double[ratios.length];
    for (int direction = 0; direction < ratios.length; direction++) {
      int[] shells = basis.shells(direction);
      double[] sums = new double[3];
      for (int k = 0; k < squares.length; k++) {
        sums[shells[k]] += squares[k];
        if (shells[k] == 0) {
          energies[direction] += squares[k] * Math.abs(diagonal[k * modes.basis().components()]);
        }
      }
      ratios[direction] = quotient(sums[0], sums[1]);
    }
    return new CoefficientDecay(
        ratios, Vectors.scaled(quotient(1, Vectors.sum(energies)), energies));
  }

  /**
   * Returns the slowest ratio of the first direction, which may be a radius, and of those that
   * matter.
   */
  public double slowest() {
    double slowest = 0;
    for (int direction = 0; direction < ratios.length; direction++) {
      slowest =
          direction == 0 || shares[direction] > SIGNIFICANT
              ? Math.max(slowest, ratios[direction])
              : slowest;
    }
    return slowest;
  }

  private static double quotient(double part, double whole) {
    return whole > Double.MIN_NORMAL ? part / whole : 0;
  }

  /** Returns how many more orders gain a factor, at a given ratio over two orders. */
  public static int ordersFor(double gain, double ratio) {
    double rate = -Math.log(Math.max(CREDIBLE[0], Math.min(CREDIBLE[1], ratio)));
    return Math.max(2, (int) Math.ceil(2 * Math.log(gain) / rate));
  }
}
