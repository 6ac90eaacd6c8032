package org.eigenloom.estimate;

import java.util.List;
import org.eigenloom.algebra.BlockFactor;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.problem.request.Request;

/**
 * The projection, in an energy norm, onto the coarse subspace. What it takes from a mode has the
 * energy by which the larger subspace changes its eigenvalue, and that splits exactly into a part
 * for each patch: a hierarchical error estimate (Bank and Smith, 1993).
 *
 * @param pencil the matrices whose energy, stiffness - shift mass, is the norm
 * @param coarse those on the coarse subspace
 * @param factor that of the coarse energy
 */
public record CoarseProjection(BlockPencil pencil, BlockPencil coarse, BlockFactor factor) {
  /** A remainder's own mass counts with this share of the eigenvalue, so that it cannot cancel. */
  private static final double MASS_SHARE = 0.1;

  /** Returns some vectors less their projections. */
  public Dense remainder(Dense vectors, Arena arena) {
    // Only the tails are projected, so the small remainder is no difference of large numbers.
    Dense remainder = vectors.copy(arena);
    try (Arena scratch = new Arena()) {
      Dense load = Dense.zeros(coarse.size(), vectors.columns(), vectors.isComplex(), scratch);
      setCoarse(remainder, load);
      Dense image = pencil.shiftedTimes(factor.shift(), remainder, scratch);
      for (int patch = 0; patch < pencil.blocks(); patch++) {
        coarse.rows(load, patch).add(-1, pencil.rows(image, patch).rowBlock(0, coarse.size(patch)));
      }
      factor.solve(load);
      setCoarse(remainder, load);
    }
    return remainder;
  }

  private void setCoarse(Dense vectors, Dense part) {
    for (int patch = 0; patch < pencil.blocks(); patch++) {
      Dense own = coarse.rows(part, patch);
      pencil.rows(vectors, patch).rowBlock(0, own.rows()).copyFrom(own);
    }
  }

  /** Returns for each patch its part in the change of each eigenvalue of a pencil. */
  static List<double[]> changes(BlockPencil pencil, Dense remainder, double[] values) {
    double[] scales = Request.scales(values);
    try (Arena arena = new Arena()) {
      Dense stiff = pencil.stiffnessTimes(remainder, arena);
      Dense heavy = pencil.massTimes(remainder, arena);
      return Parallel.map(
          pencil.blocks(),
          patch -> {
            double[] energy = pencil.rows(remainder, patch).dots(pencil.rows(stiff, patch));
            double[] mass = pencil.rows(remainder, patch).dots(pencil.rows(heavy, patch));
            for (int i = 0; i < values.length; i++) {
              energy[i] =
                  Math.abs(energy[i] - values[i] * mass[i]) + MASS_SHARE * scales[i] * mass[i];
            }
            return energy;
          });
    }
  }
}
