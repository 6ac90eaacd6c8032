package org.eigenloom.algebra;

import java.util.Arrays;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;

/**
 * The search space of an iteration, with its images under the mass and under the energy, which is
 * stiffness - shift mass and positive definite. It is kept nearly orthogonal in the energy.
 */
final class SearchSpace {
  /** New directions whose squared norm is below this share of their block's are dependent. */
  private static final double DEPENDENT = 1e-12;

  private final BlockPencil pencil;
  private final double shift;
  private final Dense basis;
  private final Dense energyImage;
  private final Dense massImage;
  private final Dense energy;
  private final Dense mass;
  private int size;

  SearchSpace(BlockPencil pencil, double shift, int capacity, Arena arena) {
    this.pencil = pencil;
    this.shift = shift;
    basis = Dense.blank(pencil.size(), capacity, pencil.isComplex(), arena);
    energyImage = Dense.blank(pencil.size(), capacity, pencil.isComplex(), arena);
    massImage = Dense.blank(pencil.size(), capacity, pencil.isComplex(), arena);
    energy = Dense.zeros(capacity, capacity, pencil.isComplex(), arena);
    mass = Dense.zeros(capacity, capacity, pencil.isComplex(), arena);
  }

  int room() {
    return basis.columns() - size;
  }

  /** Adds the independent part of some directions, which are spoiled. */
  void extend(Dense directions) {
    try (Arena arena = new Arena()) {
      deflate(directions, arena);
      Dense fresh = orthonormal(directions.adjointTimes(directions, arena), arena);
      fresh = directions.times(fresh, arena);
      deflate(fresh, arena);
      Dense heavy = pencil.massTimes(fresh, arena);
      Dense stiff = pencil.stiffnessTimes(fresh, arena);
      stiff.add(-shift, heavy);
      // Once more, with the images: in a nearly dependent basis two passes do not suffice.
      Dense overlap = used(basis).adjointTimes(stiff, arena);
      fresh.gemm(-1, used(basis), overlap, 1);
      stiff.gemm(-1, used(energyImage), overlap, 1);
      heavy.gemm(-1, used(massImage), overlap, 1);
      Dense weights = orthonormal(fresh.adjointTimes(stiff, arena), arena);
      place(size, weights, fresh, stiff, heavy);
    }
  }

  /** Keeps only the combinations of the basis that have the given weights. */
  void restart(Eigenpairs kept) {
    try (Arena arena = new Arena()) {
      Dense weights = kept.vectors().scaledColumns(Vectors.inverseRoots(kept.values()), arena);
      Dense stiff = used(energyImage).copy(arena);
      place(0, weights, used(basis).copy(arena), stiff, used(massImage).copy(arena));
    }
  }

  private void place(int start, Dense weights, Dense vectors, Dense stiff, Dense heavy) {
    int count = weights.columns();
    size = start + count;
    Dense[] sources = {vectors, stiff, heavy};
    Dense[] targets = {basis, energyImage, massImage};
    Parallel.forEach(3, i -> targets[i].columnBlock(start, count).gemm(1, sources[i], weights, 0));
    Dense[] forms = {energy, mass};
    Parallel.forEach(
        2,
        i -> {
          forms[i]
              .block(0, start, size, count)
              .gemm(1, used(basis), Op.T, targets[i + 1].columnBlock(start, count), Op.N, 0);
          try (Arena arena = new Arena()) {
            forms[i]
                .block(start, 0, count, start)
                .copyFrom(forms[i].block(0, start, start, count).adjoint(arena));
          }
        });
  }

  private void deflate(Dense vectors, Arena arena) {
    if (size > 0) {
      vectors.gemm(-1, used(basis), used(energyImage).adjointTimes(vectors, arena), 1);
    }
  }

  /** Returns the weights that make vectors with the given Gram matrix orthonormal. */
  static Dense orthonormal(Dense gram, Arena arena) {
    double[] scales = Vectors.inverseRoots(gram.diagonal());
    Dense axes = gram.scaledRows(scales, arena);
    axes.scaleColumns(scales);
    double[] squares = axes.eigen();
    int first = 0;
    while (first < squares.length && !(squares[first] > DEPENDENT * squares[squares.length - 1])) {
      first++;
    }
    double[] norms = Vectors.inverseRoots(Arrays.copyOfRange(squares, first, squares.length));
    Dense weights = axes.columnBlock(first, norms.length).scaledRows(scales, arena);
    weights.scaleColumns(norms);
    return weights;
  }

  /** Returns the Ritz values less the shift, and their weights. */
  Eigenpairs ritz(Arena arena) {
    // Should rounding have made the newest vectors dependent, they are given up.
    for (; size > 0; size -= 1 + size / 16) {
      Eigenpairs pairs =
          DensePencil.lowest(
              energy.block(0, 0, size, size), mass.block(0, 0, size, size), 0, size, arena);
      if (pairs != null) {
        return pairs;
      }
    }
    throw new ArithmeticException("The eigensolver's search space is empty.");
  }

  Dense vectors(Eigenpairs ritz, Arena arena) {
    return used(basis).times(ritz.vectors(), arena);
  }

  Dense residuals(Eigenpairs ritz, Arena arena) {
    Dense residuals = used(energyImage).times(ritz.vectors(), arena);
    Dense scaled = ritz.vectors().scaledColumns(ritz.values(), arena);
    residuals.gemm(-1, used(massImage), scaled, 1);
    return residuals;
  }

  private Dense used(Dense store) {
    return store.columnBlock(0, size);
  }
}
