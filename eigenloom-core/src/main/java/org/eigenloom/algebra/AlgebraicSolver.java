package org.eigenloom.algebra;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.jspecify.annotations.Nullable;

/**
 * Solves the discrete problem of each round of a refinement, and may learn from one for the next.
 */
public interface AlgebraicSolver extends SolverCost {
  /** Returns the wanted pairs and some guards beyond them, or null if the pencil has none. */
  @Nullable Eigenpairs solve(BlockPencil pencil, EliminationOrder order, Arena arena);

  /** Returns how many eigenvalues of the last pencil lay below the continuum, if there is one. */
  int boundStates();

  /** Factors a definite form, in whose norm the last pairs found are to be approximated. */
  BlockFactor factorNorm(BlockPencil pencil, EliminationOrder order, Eigenpairs found);

  /** Returns all pairs of the forms of some modes, or null if the modes are not independent. */
  @Nullable Eigenpairs rayleighRitz(Dense stiffness, Dense mass, Arena arena);
}
