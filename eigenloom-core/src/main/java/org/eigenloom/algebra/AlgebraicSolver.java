package org.eigenloom.algebra;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.jspecify.annotations.Nullable;

/**
 * Solves the discrete problem of each round of a refinement, and may learn from one for the next.
 */
public interface AlgebraicSolver extends SolverCost {
  /**
   * Returns the wanted pairs of all classes and some guards beyond them, or null if there are none.
   */
  @Nullable ClassPairs solve(List<ClassPencil> classes, Arena arena);

  /** Returns how many eigenvalues of the last pencil lay below the continuum, if there is one. */
  int boundStates();

  /**
   * Factors a definite form, in whose norm the pairs from a lowest value on are to be approximated.
   */
  BlockFactor factorNorm(BlockPencil pencil, EliminationOrder order, double lowest);

  /** Returns all pairs of the forms of some modes, or null if the modes are not independent. */
  @Nullable Eigenpairs rayleighRitz(Dense stiffness, Dense mass, Arena arena);
}
