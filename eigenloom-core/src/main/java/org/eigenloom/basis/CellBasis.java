package org.eigenloom.basis;

import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Matrix;
import org.eigenloom.patch.Cell;
import org.eigenloom.patch.Molecular;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Side;
import org.eigenloom.quadrature.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The basis on a reference cell. Its first functions span the coarse subspace; the rest, its tail,
 * serve to measure that subspace's error. Tables hold values above reference derivatives.
 */
public sealed interface CellBasis permits OrthonormalBasis, AtomicBasis {

  /** Returns the basis of a patch at its level. */
  static CellBasis of(Patch patch, long seed) {
    Cell cell = patch.cell();
    if (patch.placement().chart() instanceof Molecular molecule) {
      return new AtomicBasis(
          molecule,
          Factors.of(Cell.INTERVAL, patch.level().order(), seed),
          Factors.of(Cell.SHELL, patch.level().angular(), seed));
    }
    if (!cell.isRound()) {
      return new PlainBasis(Factors.of(cell, patch.level().order(), seed));
    }
    return new RoundBasis(
        Factors.of(Cell.INTERVAL, patch.level().order(), seed),
        Factors.of(cell, patch.level().angular(), patch.level().azimuthal(), seed),
        patch.has(Side.Pole.class));
  }

  /** Returns at least the number of functions of a patch, without making them. */
  static int bound(Patch patch) {
    Cell cell = patch.cell();
    int order = patch.level().order();
    int angular = patch.level().angular();
    if (patch.placement().chart() instanceof Molecular molecule) {
      return molecule.centers().length * AtomicBasis.count(order + 1, angular + 1);
    }
    int size =
        cell.isRound()
            ? (order + 1)
                * (cell == Cell.RING
                    ? Factors.size(cell, angular)
                    : Harmonics.size(angular, patch.level().azimuthal()))
            : Factors.size(cell, order);
    return size + (patch.corner() == null ? 0 : patch.corner().size());
  }

  /** Returns the weights of the mean over a cell in which its basis is orthonormal. */
  static double[] mean(Cell cell, Rule rule) {
    return Factors.mean(rule.weights(), cell == Cell.SHELL ? rule.points()[1] : null);
  }

  /** Returns the number of functions. */
  int size();

  /** Returns the number of functions in the coarse subspace. */
  int coarse();

  /** Returns for each function 0 in the last two orders, 1 in the two before, and otherwise 2. */
  int[] shells(boolean angular);

  /** Returns the table of all functions, which must not be changed. */
  Matrix table(double[][] points, Tables tables, Arena arena);

  /** Returns the table of combinations, with the help of shared tables if they are given. */
  Matrix combine(
      double[][] points, Matrix coefficients, boolean slopes, @Nullable Tables tables, Arena arena);
}
