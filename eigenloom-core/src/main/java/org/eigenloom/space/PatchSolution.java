package org.eigenloom.space;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;

/**
 * Some modes on one patch, as the choice between a higher order and a split sees them.
 *
 * @param basis the patch's functions
 * @param stiffness their stiffness
 * @param coefficients one column a mode
 * @param weights how much each mode counts
 */
public record PatchSolution(
    PatchBasis basis, Dense stiffness, Dense coefficients, double[] weights) {
  /** Returns the weighted modes as real scalar functions, one column each. */
  public Matrix columns(Arena arena) {
    Dense weighted = coefficients.scaledColumns(weights, arena);
    return basis.scalarParts(weighted, arena);
  }
}
