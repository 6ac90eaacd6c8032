package org.eigenloom.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.HermitianFactor;
import org.eigenloom.core.linalg.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The block factorisation u' s u of stiffness - shift mass, where s holds signs. By Sylvester's law
 * its negative signs count the eigenvalues below the shift. Each block row gathers the updates of
 * earlier rows in a fixed order, so the result does not depend on the threads' timing.
 */
public final class BlockFactor implements AutoCloseable {
  private final Arena arena = new Arena();
  private final BlockPencil pencil;
  private final EliminationOrder order;
  private final double shift;
  private final @Nullable HermitianFactor[] pivots;
  private final Dense[][] upper;
  private final List<List<Integer>> earlier = new ArrayList<>();

  private BlockFactor(BlockPencil pencil, EliminationOrder order, double shift) {
    this.pencil = pencil;
    this.order = order;
    this.shift = shift;
    pivots = new HermitianFactor[pencil.blocks()];
    upper = new Dense[pencil.blocks()][];
    for (int block = 0; block < pencil.blocks(); block++) {
      earlier.add(new ArrayList<>());
    }
  }

  /** Factors at a shift below all eigenvalues, or returns null if it is not. */
  public static @Nullable BlockFactor definite(
      BlockPencil pencil, EliminationOrder order, double shift) {
    BlockFactor factor = new BlockFactor(pencil, order, shift);
    return factor.decompose(true) ? factor : null;
  }

  /** Factors at any shift. */
  public static BlockFactor any(BlockPencil pencil, EliminationOrder order, double shift) {
    BlockFactor factor = new BlockFactor(pencil, order, shift);
    factor.decompose(false);
    return factor;
  }

  private boolean decompose(boolean definite) {
    boolean whole = false;
    try {
      scatter();
      for (int[] wave : order.waves()) {
        if (!eliminate(wave, definite)) {
          return false;
        }
      }
      whole = true;
      return true;
    } finally {
      if (!whole) {
        close();
      }
    }
  }

  private void scatter() {
    for (int[] wave : order.waves()) {
      for (int row : wave) {
        int[] later = order.later()[row];
        upper[row] = new Dense[later.length];
        for (int i = 0; i < later.length; i++) {
          upper[row][i] =
              Dense.zeros(pencil.size(row), pencil.size(later[i]), pencil.isComplex(), arena);
          earlier.get(later[i]).add(row);
        }
      }
    }
    Parallel.forEach(
        pencil.links().size(),
        index -> {
          BlockPencil.Link link = pencil.links().get(index);
          Dense target = find(link.row(), link.column());
          if (target != null) {
            target.copyFrom(link.block());
          } else {
            try (Arena scratch = new Arena()) {
              block(link.column(), link.row()).copyFrom(link.block().adjoint(scratch));
            }
          }
        });
  }

  private boolean eliminate(int[] wave, boolean definite) {
    List<int[]> tasks = new ArrayList<>();
    for (int row : wave) {
      for (int column : order.later()[row]) {
        tasks.add(new int[] {row, column});
      }
    }
    Parallel.forEach(
        wave.length + tasks.size(),
        index -> {
          if (index < wave.length) {
            pivot(wave[index], definite);
          } else {
            int[] task = tasks.get(index - wave.length);
            gather(task[0], task[1], block(task[0], task[1]));
          }
        });
    for (int row : wave) {
      if (pivots[row] == null) {
        return false;
      }
    }
    Parallel.forEach(
        tasks.size(),
        index ->
            root(tasks.get(index)[0]).forward(block(tasks.get(index)[0], tasks.get(index)[1])));
    return true;
  }

  private void pivot(int row, boolean definite) {
    Dense diagonal = pencil.stiffness(row).copy(arena);
    diagonal.add(-shift, pencil.mass(row));
    for (int source : earlier.get(row)) {
      Dense entry = block(source, row);
      int negatives = root(source).negatives();
      diagonal.addGram(1, entry.rowBlock(0, negatives));
      diagonal.addGram(-1, entry.rowBlock(negatives, entry.rows() - negatives));
    }
    pivots[row] = definite ? HermitianFactor.definite(diagonal) : HermitianFactor.any(diagonal);
  }

  private void gather(int row, int column, Dense target) {
    for (int source : earlier.get(row)) {
      Dense right = find(source, column);
      if (right != null) {
        subtract(source, row, right, target);
      }
    }
  }

  /** Subtracts u(source, row)' s right from the target. */
  private void subtract(int source, int row, Dense right, Dense target) {
    Dense left = block(source, row);
    int negatives = root(source).negatives();
    int positives = left.rows() - negatives;
    if (negatives > 0) {
      target.gemm(1, left.rowBlock(0, negatives), Op.T, right.rowBlock(0, negatives), Op.N, 1);
    }
    Dense rest = right.rowBlock(negatives, positives);
    target.gemm(-1, left.rowBlock(negatives, positives), Op.T, rest, Op.N, 1);
  }

  private @Nullable Dense find(int row, int column) {
    int place = Arrays.binarySearch(order.later()[row], column);
    return place < 0 ? null : upper[row][place];
  }

  private Dense block(int row, int column) {
    return Objects.requireNonNull(find(row, column));
  }

  private HermitianFactor root(int row) {
    return Objects.requireNonNull(pivots[row]);
  }

  /** Returns the shift. */
  public double shift() {
    return shift;
  }

  /** Returns the number of eigenvalues below the shift. */
  public int below() {
    int below = 0;
    for (int row = 0; row < pivots.length; row++) {
      below += root(row).negatives();
    }
    return below;
  }

  /** Overwrites the vectors with (stiffness - shift mass)^-1 times them. */
  public void solve(Dense vectors) {
    forward(vectors);
    backward(vectors);
  }

  /**
   * The first half of a solve. If the factor is definite, it leaves loads with their dual norms.
   */
  public void forward(Dense vectors) {
    for (int[] wave : order.waves()) {
      Parallel.forEach(
          wave.length,
          index -> {
            int row = wave[index];
            for (int source : earlier.get(row)) {
              subtract(source, row, pencil.rows(vectors, source), pencil.rows(vectors, row));
            }
            root(row).forward(pencil.rows(vectors, row));
          });
    }
  }

  /**
   * Returns so many vectors at most, on whose span stiffness - shift mass is negative definite. A
   * search space that holds them has as many Ritz values below the shift.
   */
  Dense negativeDirections(int most, Arena target) {
    Dense vectors = Dense.zeros(pencil.size(), Math.min(most, below()), pencil.isComplex(), target);
    int column = 0;
    for (int row = 0; row < pivots.length; row++) {
      for (int i = 0; i < root(row).negatives() && column < vectors.columns(); i++) {
        pencil.rows(vectors, row).real().set(i, column++, 1);
      }
    }
    backward(vectors);
    return vectors;
  }

  /** The second half of a solve. */
  public void backward(Dense vectors) {
    for (int step = order.waves().size() - 1; step >= 0; step--) {
      int[] wave = order.waves().get(step);
      Parallel.forEach(
          wave.length,
          index -> {
            int row = wave[index];
            Dense target = pencil.rows(vectors, row);
            for (int column : order.later()[row]) {
              target.gemm(-1, block(row, column), pencil.rows(vectors, column), 1);
            }
            root(row).flip(target);
            root(row).backward(target);
          });
    }
  }

  @Override
  public void close() {
    arena.close();
  }
}
