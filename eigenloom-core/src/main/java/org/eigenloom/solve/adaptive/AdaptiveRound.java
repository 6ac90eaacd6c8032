package org.eigenloom.solve.adaptive;

import java.util.List;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.solve.modes.PatchPiece;

/**
 * One solve for eigenpairs on fixed patches, with what it shows about its own error.
 *
 * @param system the matrices
 * @param fine the eigenvectors in the larger subspace
 * @param modes those of the result, from the coarse subspace and the finer rule
 * @param budgets each patch's part in the estimates
 * @param estimates the eigenvalues of the result, with the sums of those parts
 */
record AdaptiveRound(
    Discretisation system,
    Dense fine,
    Dense modes,
    List<ErrorBudget> budgets,
    EigenvalueEstimates estimates)
    implements Round {
  /** Returns the number of functions in the coarse subspace. */
  @Override
  public int basisSize() {
    return system.coarse(system.pencil()).size();
  }

  /** Copies the requested modes to the heap. */
  List<PatchPiece> pieces() {
    return PatchPiece.all(system, modes.columnBlock(estimates.first(), estimates.count()));
  }
}
