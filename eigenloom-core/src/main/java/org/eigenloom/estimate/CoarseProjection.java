package org.eigenloom.estimate;

import java.util.List;
import org.eigenloom.algebra.BlockFactor;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.algebra.HermitianEigensolver;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.problem.request.Request;

/**
 * The modes of the whole subspace, projected in energy onto the coarse one, which is two orders
 * lower on every patch. The coarse modes are the result. The energy of the difference is what the
 * larger subspace changes in each eigenvalue, and it splits exactly into a part for each patch.
 *
 * @param vectors the coarse modes
 * @param changes {@code [patch][mode]}: the patch's part in the change of the eigenvalue
 */
public record CoarseProjection(Dense vectors, double[][] changes) {

  public static CoarseProjection of(
      List<Element> elements,
      BlockPencil pencil,
      EliminationOrder order,
      Eigenpairs fine,
      HermitianEigensolver search,
      Arena arena) {
    int[] sizes = new int[elements.size()];
    for (int patch = 0; patch < sizes.length; patch++) {
      sizes[patch] = elements.get(patch).basis().coarse();
    }
    BlockPencil coarse = pencil.leading(sizes);
    try (Arena scratch = new Arena();
        BlockFactor factor = definite(coarse, order, search, fine.values()[0])) {
      Dense difference = fine.vectors().copy(scratch);
      Dense load = Dense.zeros(coarse.size(), fine.size(), pencil.isComplex(), scratch);
      for (int patch = 0; patch < sizes.length; patch++) {
        pencil.rows(difference, patch).rowBlock(0, sizes[patch]).copyFrom(coarse.rows(load, patch));
      }
      Dense image = pencil.stiffnessTimes(difference, scratch);
      image.add(-factor.shift(), pencil.massTimes(difference, scratch));
      for (int patch = 0; patch < sizes.length; patch++) {
        coarse.rows(load, patch).add(-1, pencil.rows(image, patch).rowBlock(0, sizes[patch]));
      }
      factor.solve(load);
      for (int patch = 0; patch < sizes.length; patch++) {
        pencil.rows(difference, patch).rowBlock(0, sizes[patch]).copyFrom(coarse.rows(load, patch));
      }
      Dense vectors = fine.vectors().copy(arena);
      vectors.add(-1, difference);
      return new CoarseProjection(vectors, changes(pencil, difference, fine.values(), scratch));
    }
  }

  private static BlockFactor definite(
      BlockPencil coarse, EliminationOrder order, HermitianEigensolver search, double lowest) {
    while (Double.isFinite(search.normShift(lowest))) {
      BlockFactor factor = BlockFactor.definite(coarse, order, search.normShift(lowest));
      if (factor != null) {
        return factor;
      }
      search.retreat();
    }
    throw new ArithmeticException("The coarse matrices are not definite at any shift.");
  }

  /** The difference's own mass counts too, so that a mode which is not resolved cannot cancel. */
  private static double[][] changes(
      BlockPencil pencil, Dense difference, double[] values, Arena arena) {
    Dense stiff = pencil.stiffnessTimes(difference, arena);
    Dense heavy = pencil.massTimes(difference, arena);
    double[] scales = Request.scales(values);
    return Parallel.map(
            pencil.blocks(),
            patch -> {
              double[] energy = pencil.rows(difference, patch).dots(pencil.rows(stiff, patch));
              double[] mass = pencil.rows(difference, patch).dots(pencil.rows(heavy, patch));
              for (int i = 0; i < values.length; i++) {
                energy[i] = Math.abs(energy[i] - values[i] * mass[i]) + 0.1 * scales[i] * mass[i];
              }
              return energy;
            })
        .toArray(new double[0][]);
  }
}
