package org.eigenloom.algebra;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.jspecify.annotations.Nullable;

/** Solves a block pencil directly while it is small, and by iteration beyond that. */
public final class PencilSolver {
  /** Up to this order a dense solver is faster than any iteration. */
  private static final int SMALL = 330;

  /** It is also faster while the order is at most so many times the iteration's block. */
  private static final int CROWDED = 8;

  /** Slices are faster than the dense solver from so many functions for each pair. */
  private static final int CROWDED_SLICES = 3;

  /**
   * A target is often an eigenvalue, so its shift is lower by this share, which is no round one.
   */
  private static final double OFF_TARGET = 1.7e-5;

  private PencilSolver() {}

  /**
   * Returns the wanted pairs and their guards, or fewer if the pencil has no more.
   *
   * @param shift a guess at a value a little below all eigenvalues
   * @return null if the guess was not below them
   */
  public static @Nullable Eigenpairs solve(
      BlockPencil pencil, EliminationOrder order, double shift, WantedPairs wanted, Arena arena) {
    if (isDense(pencil.size(), wanted.block())) {
      return direct(pencil, shift, wanted, arena);
    }
    try (BlockFactor base = BlockFactor.definite(pencil, order, shift)) {
      if (base == null || wanted.near().isEmpty()) {
        return base == null ? null : new Davidson(pencil, order, base, wanted).solve(null, arena);
      }
      double target = wanted.near().getAsDouble();
      try (BlockFactor near =
          BlockFactor.any(pencil, order, target - OFF_TARGET * (target - shift))) {
        Eigenpairs pairs = NearestPairs.solve(pencil, base, near, wanted, arena);
        if (pairs == null) {
          pairs = new Davidson(pencil, order, base, wanted).solve(near, arena);
        }
        return pairs.with(
            pairs.others().withBelow(pairs.below(near.shift(), near.below(), target, shift)));
      }
    }
  }

  /** Returns whether a pencil is large enough for so many pairs to be found slice by slice. */
  static boolean isSliceable(int size, int count) {
    return size > Math.max(SMALL, CROWDED_SLICES * count);
  }

  /** Returns about how many matrix entries a solve holds at once, beside the pencil. */
  static double workspace(int size, double factorEntries, int block) {
    if (isDense(size, block)) {
      return 8.0 * size * size + factorEntries;
    }
    return 2 * factorEntries + (6.0 * Davidson.BLOCKS + 10) * block * size;
  }

  static boolean isDense(int size, int block) {
    return size <= Math.max(SMALL, CROWDED * block);
  }

  private static @Nullable Eigenpairs direct(
      BlockPencil pencil, double shift, WantedPairs wanted, Arena arena) {
    try (Arena scratch = new Arena()) {
      List<Dense> whole = pencil.expand(scratch);
      int count = wanted.count() + wanted.guards();
      // The block's further pairs cost next to nothing, and show the gap beyond those wanted.
      int found = wanted.near().isPresent() ? pencil.size() : 2 * wanted.block();
      Eigenpairs pairs = DensePencil.lowest(whole.get(0), whole.get(1), shift, found, scratch);
      return pairs == null ? null : pairs.nearest(count, wanted.near().orElse(shift), arena);
    }
  }
}
