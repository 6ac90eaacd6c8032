package org.eigenloom.algebra;

import java.util.Arrays;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;

/**
 * The block Lanczos process for (stiffness - shift mass)^-1 mass, in the scalar product of the mass
 * and with full reorthogonalisation (Ericsson and Ruhe, 1980; Grimes, Lewis and Simon, 1994). The
 * eigenvalues nearest to the shift converge first. Of a multiple one it finds at most as many
 * copies as the block is wide.
 */
final class BlockLanczos {
  /** A block whose Gram matrix has a larger condition number than this is orthogonalised again. */
  private static final double ILL_CONDITIONED = 1e4;

  /** The process aims at this share of the error allowed, as it knows its residuals but roughly. */
  private static final double AIM = 0.02;

  private final BlockPencil pencil;
  private final BlockFactor factor;
  private final Dense basis;
  private final Dense massImage;

  /** The operator's image of each vector, in the basis. */
  private final Dense projection;

  /** The operator has been applied to so many vectors, of which the last block began here. */
  private int applied;

  private int lastBlock;
  private int size;

  /**
   * Approximate eigenpairs, in ascending order.
   *
   * @param residuals the norm of each one's residual, in units of the eigenvalue
   * @param weights each one's vector in the basis
   */
  record RitzPairs(double[] values, double[] residuals, Dense weights) {
    /** Returns whether Temple's bound, with a gap to all other levels, is well within an error. */
    boolean hasConverged(int index, double allowed, double gap) {
      return gap > 0 && residuals[index] * residuals[index] <= AIM * allowed * gap;
    }
  }

  /** Starts from a block of random vectors, with room for so many vectors in all. */
  BlockLanczos(
      BlockPencil pencil, BlockFactor factor, int block, int capacity, long seed, Arena arena) {
    this.pencil = pencil;
    this.factor = factor;
    basis = Dense.blank(pencil.size(), capacity, pencil.isComplex(), arena);
    massImage = Dense.blank(pencil.size(), capacity, pencil.isComplex(), arena);
    projection = Dense.zeros(capacity, capacity, pencil.isComplex(), arena);
    try (Arena scratch = new Arena()) {
      Dense start = pencil.massTimes(StartVectors.of(pencil, block, seed, scratch), scratch);
      factor.solve(start);
      append(start, scratch);
    }
  }

  /** Returns the dimension of the space that the Ritz pairs come from. */
  int size() {
    return applied;
  }

  /** Adds one more block, and returns false if there is no room or no new direction for one. */
  boolean step() {
    int width = size - applied;
    if (width == 0 || size + width > basis.columns()) {
      return false;
    }
    try (Arena arena = new Arena()) {
      Dense image = massImage.columnBlock(applied, width).copy(arena);
      factor.solve(image);
      Dense column = projection.columnBlock(applied, width);
      // The two last blocks hold nearly all that is to be removed.
      column.rowBlock(lastBlock, size - lastBlock).add(1, deflate(image, lastBlock, arena));
      column.rowBlock(0, size).add(1, deflate(image, 0, arena));
      lastBlock = applied;
      applied = size;
      append(image, arena);
      Dense fresh = massImage.columnBlock(applied, size - applied);
      column.rowBlock(applied, size - applied).copyFrom(fresh.adjointTimes(image, arena));
    }
    return true;
  }

  /** Takes from some vectors their parts along the basis from an index on, and returns those. */
  private Dense deflate(Dense vectors, int from, Arena arena) {
    Dense parts =
        TallProducts.adjointTimes(massImage.columnBlock(from, size - from), vectors, arena);
    TallProducts.gemm(-1, basis.columnBlock(from, size - from), parts, 1, vectors);
    return parts;
  }

  private void append(Dense directions, Arena arena) {
    Dense vectors = directions;
    Dense heavy = pencil.massTimes(vectors, arena);
    Dense gram = vectors.adjointTimes(heavy, arena);
    Dense weights = SearchSpace.orthonormal(gram, arena);
    double amplification =
        Vectors.largest(weights.dots(weights)) * Vectors.largest(gram.diagonal());
    if (amplification > ILL_CONDITIONED) {
      vectors = vectors.times(weights, arena);
      if (size > 0) {
        deflate(vectors, 0, arena);
      }
      heavy = pencil.massTimes(vectors, arena);
      weights = SearchSpace.orthonormal(vectors.adjointTimes(heavy, arena), arena);
    }
    basis.columnBlock(size, weights.columns()).gemm(1, vectors, weights, 0);
    massImage.columnBlock(size, weights.columns()).gemm(1, heavy, weights, 0);
    size += weights.columns();
  }

  /**
   * Returns the Ritz pairs. Each vector has the operator applied once more, which costs nothing.
   */
  RitzPairs ritz(Arena arena) {
    Dense vectors = projection.block(0, 0, applied, applied).copy(arena);
    double[] reciprocals = vectors.eigen();
    double[] offsets = new double[applied];
    Arrays.setAll(offsets, i -> 1 / reciprocals[i]);
    Dense weights = Dense.blank(size, applied, pencil.isComplex(), arena);
    weights.rowBlock(0, applied).copyFrom(vectors);
    Dense beyond = weights.rowBlock(applied, size - applied);
    beyond.gemm(1, projection.block(applied, 0, size - applied, applied), vectors, 0);
    beyond.scaleColumns(offsets);
    double[] squares = beyond.dots(beyond);
    int negatives = 0;
    while (negatives < applied && reciprocals[negatives] < 0) {
      negatives++;
    }
    int[] order = new int[applied];
    double[] values = new double[applied];
    double[] residuals = new double[applied];
    for (int i = 0; i < applied; i++) {
      order[i] = (negatives - 1 - i + applied) % applied;
      values[i] = factor.shift() + offsets[order[i]];
      residuals[i] = Math.sqrt(squares[order[i]]) * Math.abs(offsets[order[i]]);
    }
    return new RitzPairs(values, residuals, weights.select(order, arena));
  }

  /** Returns the vectors of a run of Ritz pairs. */
  Dense vectors(RitzPairs pairs, int first, int count, Arena arena) {
    return TallProducts.times(
        basis.columnBlock(0, size), pairs.weights.columnBlock(first, count), arena);
  }
}
