package org.eigenloom.sweep.reduced;

import org.eigenloom.algebra.BlockFactor;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.jspecify.annotations.Nullable;

/**
 * The energy of the problem in the middle of a stretch, stiffness - shift mass, in which all
 * residuals and all differences between the fine and the coarse subspace are measured.
 */
final class EnergyNorm implements AutoCloseable {
  private final BlockPencil pencil;
  private final BlockPencil leading;
  private final BlockFactor fine;
  private final BlockFactor coarse;

  private EnergyNorm(
      BlockPencil pencil, BlockPencil leading, BlockFactor fine, BlockFactor coarse) {
    this.pencil = pencil;
    this.leading = leading;
    this.fine = fine;
    this.coarse = coarse;
  }

  /** Factors the energy, or returns null if it is not definite. */
  static @Nullable EnergyNorm of(ParametricPencil family, BlockPencil pencil, double shift) {
    BlockPencil leading =
        pencil.leading(
            family.first().elements().stream()
                .mapToInt(element -> element.basis().coarse())
                .toArray());
    EliminationOrder order = family.order();
    BlockFactor fine = BlockFactor.definite(pencil, order, shift);
    BlockFactor coarse = null;
    try {
      coarse = fine == null ? null : BlockFactor.definite(leading, order, shift);
      return fine == null || coarse == null ? null : new EnergyNorm(pencil, leading, fine, coarse);
    } finally {
      if (fine != null && coarse == null) {
        fine.close();
      }
    }
  }

  double shift() {
    return fine.shift();
  }

  /** Overwrites loads with coordinates whose length is their dual norm. */
  void whiten(Dense loads) {
    fine.forward(loads);
  }

  /** Returns coordinates of some vectors whose length is their norm. */
  Dense coordinates(Dense vectors, Arena arena) {
    Dense loads = energyTimes(vectors, arena);
    fine.forward(loads);
    return loads;
  }

  /** Overwrites such coordinates with their vectors. */
  void restore(Dense coordinates) {
    fine.backward(coordinates);
  }

  private Dense energyTimes(Dense vectors, Arena arena) {
    Dense image = pencil.stiffnessTimes(vectors, arena);
    image.add(-shift(), pencil.massTimes(vectors, arena));
    return image;
  }

  /** Returns the form that gives a combination's squared distance from the coarse subspace. */
  Dense tails(Dense vectors, Arena arena) {
    try (Arena scratch = new Arena()) {
      Dense tails = vectors.copy(scratch);
      Dense loads = Dense.zeros(leading.size(), vectors.columns(), vectors.isComplex(), scratch);
      for (int patch = 0; patch < pencil.blocks(); patch++) {
        pencil
            .rows(tails, patch)
            .rowBlock(0, leading.size(patch))
            .copyFrom(leading.rows(loads, patch));
      }
      Dense image = energyTimes(tails, scratch);
      for (int patch = 0; patch < pencil.blocks(); patch++) {
        leading
            .rows(loads, patch)
            .copyFrom(pencil.rows(image, patch).rowBlock(0, leading.size(patch)));
      }
      coarse.forward(loads);
      Dense form = Dense.product(tails, Op.T, image, Op.N, arena);
      form.gemm(-1, loads, Op.T, loads, Op.N, 1);
      return form;
    }
  }

  @Override
  public void close() {
    fine.close();
    coarse.close();
  }
}
