package org.eigenloom.space;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Molecular;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.pod.ReferenceBases;
import org.eigenloom.space.pod.SphericalPod;
import org.eigenloom.space.pod.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * The basis on a reference cell. Its first functions span the coarse subspace; the rest, its tail,
 * serve to measure that subspace's error. Tables hold values above reference derivatives.
 */
public sealed interface CellBasis permits OrthonormalBasis, MolecularBasis {

  /** Returns the basis of a patch at its level. */
  static CellBasis of(Patch patch, long seed) {
    Cell cell = patch.cell();
    if (patch.placement().chart() instanceof Molecular molecule) {
      return new MolecularBasis(
          molecule,
          ReferenceBases.of(Cell.INTERVAL, patch.resolution().order(), seed),
          ReferenceBases.of(Cell.SHELL, patch.resolution().angular(), seed));
    }
    if (!cell.isRound()) {
      return new FlatBasis(ReferenceBases.of(cell, patch.resolution().order(), seed));
    }
    return new PolarBasis(
        ReferenceBases.of(Cell.INTERVAL, patch.resolution().order(), seed),
        ReferenceBases.of(cell, patch.resolution().angular(), patch.resolution().azimuthal(), seed),
        patch.has(Side.Pole.class));
  }

  /** Returns at least the number of functions of a patch, without making them. */
  static int bound(Patch patch) {
    Cell cell = patch.cell();
    int order = patch.resolution().order();
    int angular = patch.resolution().angular();
    if (patch.placement().chart() instanceof Molecular molecule) {
      return molecule.centers().length * MolecularBasis.count(order + 1, angular + 1);
    }
    int size =
        cell.isRound()
            ? (order + 1)
                * (cell == Cell.RING
                    ? ReferenceBases.size(cell, angular)
                    : SphericalPod.size(angular, patch.resolution().azimuthal()))
            : ReferenceBases.size(cell, order);
    return size + (patch.corner() == null ? 0 : patch.corner().size());
  }

  /** Returns the weights of the mean over a cell in which its basis is orthonormal. */
  static double[] mean(Cell cell, Rule rule) {
    return ReferenceBases.mean(rule.weights(), cell == Cell.SHELL ? rule.points()[1] : null);
  }

  /** Returns the number of functions. */
  int size();

  /** Returns the number of functions in the coarse subspace. */
  int coarse();

  /** Returns for each function 0 in the last two orders, 1 in the two before, and otherwise 2. */
  int[] shells(boolean angular);

  /** Returns the table of all functions, which must not be changed. */
  Matrix table(double[][] points, TableCache tables, Arena arena);

  /** Returns the table of combinations, with the help of shared tables if they are given. */
  Matrix combine(
      double[][] points,
      Matrix coefficients,
      boolean slopes,
      @Nullable TableCache tables,
      Arena arena);
}
