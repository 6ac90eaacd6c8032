package org.eigenloom.sweep.reduced;

import org.eigenloom.algebra.BlockFactor;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.estimate.CoarseProjection;
import org.jspecify.annotations.Nullable;

/**
 * The energy of one problem in the middle of a range, stiffness - shift mass, in which all
 * residuals and all differences between the fine and the coarse subspace are measured.
 *
 * @param fine the energy's factor
 * @param projection the projection on the coarse subspace in this norm
 */
record EnergyNorm(BlockFactor fine, CoarseProjection projection) implements AutoCloseable {
  /** Factors the energy, or returns null if it is not definite. */
  static @Nullable EnergyNorm of(ParametricPencil family, BlockPencil pencil, double shift) {
    BlockPencil leading = family.first().coarse(pencil);
    EliminationOrder order = family.order();
    BlockFactor fine = BlockFactor.definite(pencil, order, shift);
    BlockFactor coarse = null;
    try {
      coarse = fine == null ? null : BlockFactor.definite(leading, order, shift);
      return fine == null || coarse == null
          ? null
          : new EnergyNorm(fine, new CoarseProjection(pencil, leading, coarse));
    } finally {
      if (fine != null && coarse == null) {
        fine.close();
      }
    }
  }

  double shift() {
    return fine.shift();
  }

  /** Returns the number of coordinates, which is larger than that of the functions. */
  int coordinates() {
    return fine.coordinates();
  }

  /** Returns coordinates of some loads whose length is their dual norm. */
  Dense whitened(Dense loads, Arena arena) {
    return fine.forward(loads, arena);
  }

  /** Returns coordinates of some vectors whose length is their norm. */
  Dense coordinates(Dense vectors, Arena arena) {
    return whitened(projection.pencil().shiftedTimes(shift(), vectors, arena), arena);
  }

  /** Returns the vectors whose coordinates are nearest to the given ones, which are spoiled. */
  Dense restored(Dense coordinates) {
    return fine.backward(coordinates);
  }

  /** Returns the form that gives a combination's squared distance from the coarse subspace. */
  Dense remainders(Dense vectors, Arena arena) {
    try (Arena scratch = new Arena()) {
      Dense remainder = projection.remainder(vectors, scratch);
      return remainder.adjointTimes(
          projection.pencil().shiftedTimes(shift(), remainder, scratch), arena);
    }
  }

  @Override
  public void close() {
    fine.close();
    projection.factor().close();
  }
}
