package org.eigenloom.algebra;

import java.util.Arrays;
import org.eigenloom.algebra.BlockLanczos.RitzPairs;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the eigenpairs nearest to a target by {@link BlockLanczos}. No count shows their run whole,
 * so it gives up wherever a level may have as many copies as its block is wide.
 */
final class NearestPairs {
  /** The width of a block. A level must have fewer copies than this. */
  private static final int BLOCK = 5;

  /** There is room for so many vectors for each pair, those beyond the wanted ones included. */
  private static final int VECTORS = 10;

  /** Values within this share of the reach of the whole run may be copies of one level. */
  private static final double CLUSTER = 1e-2;

  private final BlockPencil pencil;
  private final BlockFactor base;
  private final BlockFactor factor;
  private final WantedPairs wanted;

  private NearestPairs(
      BlockPencil pencil, BlockFactor base, BlockFactor factor, WantedPairs wanted) {
    this.pencil = pencil;
    this.base = base;
    this.factor = factor;
    this.wanted = wanted;
  }

  /**
   * Returns the wanted pairs and their guards, or null if they converge slowly or crowd.
   *
   * @param base a definite factor, in whose norm the residuals are checked
   * @param factor one at the target, or next to it
   */
  static @Nullable Eigenpairs solve(
      BlockPencil pencil, BlockFactor base, BlockFactor factor, WantedPairs wanted, Arena arena) {
    NearestPairs solver = new NearestPairs(pencil, base, factor, wanted);
    int capacity = Math.min(pencil.size(), VECTORS * wanted.block());
    try (Arena store = new Arena()) {
      var lanczos = new BlockLanczos(pencil, factor, BLOCK, capacity, wanted.seed(), store);
      while (lanczos.step()) {
        if (lanczos.size() >= 2 * wanted.block()) {
          try (Arena scratch = new Arena()) {
            RitzPairs ritz = lanczos.ritz(scratch);
            if (solver.hasConverged(ritz)) {
              return solver.result(lanczos, ritz, arena);
            }
          }
        }
      }
    }
    return null;
  }

  private int count() {
    return wanted.count() + wanted.guards();
  }

  private double target() {
    return wanted.near().orElse(factor.shift());
  }

  private int first(double[] values, int count) {
    return Eigenpairs.nearestRun(values, count, target());
  }

  /**
   * Returns the distance from the target to the furthest of the values that an iteration carries.
   */
  private double reach(double[] values) {
    int first = first(values, wanted.block());
    return Math.max(target() - values[first], values[first + wanted.block() - 1] - target());
  }

  private double allowed(double[] values) {
    int first = first(values, count());
    return wanted.accuracy() * Vectors.largest(Arrays.copyOfRange(values, first, first + count()));
  }

  private boolean hasConverged(RitzPairs ritz) {
    double[] values = ritz.values();
    double reach = reach(values);
    int first = first(values, count());
    for (int i = first; i < first + count(); i++) {
      double gap = reach - Math.abs(values[i] - target());
      if (!ritz.hasConverged(i, allowed(values), gap)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Eigenpairs result(BlockLanczos lanczos, RitzPairs ritz, Arena arena) {
    double[] values = ritz.values();
    double reach = reach(values);
    int first = first(values, count());
    int end = first + count();
    for (int i = Math.max(0, first - BLOCK + 1); i < end && i + BLOCK <= values.length; i++) {
      if (values[i + BLOCK - 1] - values[i] < CLUSTER * reach) {
        return null;
      }
    }
    Dense vectors = lanczos.vectors(ritz, first, count(), arena);
    Eigenpairs pairs =
        RitzBounds.of(pencil, base, vectors, value -> reach - Math.abs(value - target()));
    if (!(Vectors.largest(pairs.errors()) <= allowed(values))) {
      return null;
    }
    int from = first(values, wanted.block());
    OtherLevels others =
        OtherLevels.NONE
            .and(values, ritz.residuals(), from, first)
            .and(values, ritz.residuals(), end, from + wanted.block());
    return pairs.with(others);
  }
}
