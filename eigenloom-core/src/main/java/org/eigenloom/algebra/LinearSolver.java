package org.eigenloom.algebra;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;

/** Solves with a real symmetric stiffness matrix, which may be indefinite or nearly singular. */
public final class LinearSolver implements AutoCloseable {
  /** One factor is held for each of the two subspaces, and a few dozen vectors are solved for. */
  public static final SolverCost COST =
      new SolverCost() {
        @Override
        public double workspace(int size, double factorEntries) {
          return 2 * factorEntries + VECTORS * size;
        }

        @Override
        public double operations(int size, double factorEntries) {
          return 4 * VECTORS * factorEntries;
        }
      };

  private static final double VECTORS = 24;

  /** An eigenvalue that is far nearer to zero than the others stands out after so many steps. */
  private static final int INVERSE_STEPS = 4;

  /** Iterative refinement gains digits at each step or not at all, so a few steps suffice. */
  private static final int MOST_REFINEMENTS = 6;

  private final BlockPencil pencil;
  private final BlockFactor factor;

  /**
   * A solution from iterative refinement.
   *
   * @param vector the solution
   * @param correction the norm of the last step, which shows what rounding has left
   */
  public record Refined(Dense vector, double correction) {}

  /** Factors the stiffness of a pencil, whose mass gives the norm. */
  public LinearSolver(BlockPencil pencil, EliminationOrder order) {
    this.pencil = pencil;
    factor = BlockFactor.any(pencil, order, 0);
  }

  /** Overwrites loads with their solutions. */
  public void solve(Dense loads) {
    factor.solve(loads);
  }

  /** Returns the solutions that have some functions as their sources. */
  public Dense responses(Dense sources, Arena arena) {
    Dense responses = pencil.massTimes(sources, arena);
    factor.solve(responses);
    return responses;
  }

  /**
   * Finds the vector whose residual vanishes, by iterative refinement (Wilkinson, 1963). It is as
   * accurate as the residual is, even where the matrix has lost digits.
   *
   * @param accuracy a relative correction that ends the refinement
   */
  public Refined refine(Function<Dense, Dense> residual, double accuracy, Arena arena) {
    Dense vector = Dense.zeros(pencil.size(), 1, false, arena);
    double last = Double.POSITIVE_INFINITY;
    for (int step = 0; ; step++) {
      Dense correction = residual.apply(vector);
      factor.solve(correction);
      vector.add(1, correction);
      double size = norm(correction);
      if (size <= accuracy * norm(vector) || !(size < last / 2) || step == MOST_REFINEMENTS) {
        return new Refined(vector, size);
      }
      last = size;
    }
  }

  /**
   * Returns a function of norm 1 that the inverse magnifies about the most, by inverse iteration.
   */
  public Dense softest(long seed, Arena arena) {
    double[] start = new SplittableRandom(seed).doubles(pencil.size(), -1, 1).toArray();
    Dense vector = Dense.of(arena.of(start.length, 1, start));
    for (int step = 0; step < INVERSE_STEPS; step++) {
      vector = responses(vector, arena);
      vector.scaleColumns(new double[] {1 / norm(vector)});
    }
    return vector;
  }

  /** Returns the norm of one function in the mass, without overflow or underflow. */
  public double norm(Dense vector) {
    double largest = Vectors.largest(vector.real().column(0));
    if (largest < Double.MIN_NORMAL) {
      return 0;
    }
    try (Arena arena = new Arena()) {
      Dense scaled = vector.scaledColumns(new double[] {1 / largest}, arena);
      return largest * Math.sqrt(scaled.dots(pencil.massTimes(scaled, arena))[0]);
    }
  }

  @Override
  public void close() {
    factor.close();
  }
}
