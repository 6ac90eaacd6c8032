package org.eigenloom.solve.adaptive;

import java.util.List;
import org.eigenloom.algebra.DensePencil;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.estimate.ErrorEstimator;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.modes.PatchPiece;

/**
 * One solve on fixed patches, with what it shows about its own error. It is valid while its arena
 * is open and its patches have not been assembled again.
 *
 * @param system the matrices
 * @param fine the eigenpairs in the larger subspace
 * @param modes the eigenpairs of the result, from the coarse subspace and the finer rule
 * @param budgets each patch's part in the estimates
 * @param estimates their sums
 * @param basisSize the number of functions in the coarse subspace
 */
record AdaptiveRound(
    Discretisation system,
    Eigenpairs fine,
    Eigenpairs modes,
    List<ErrorBudget> budgets,
    EigenvalueEstimates estimates,
    int basisSize) {
  /** Estimates the errors of the coarse modes, and takes a last Rayleigh-Ritz step on them. */
  static AdaptiveRound of(
      Discretisation system,
      Eigenpairs fine,
      Dense remainder,
      Exterior exterior,
      Request request,
      double continuum,
      Arena arena) {
    Dense coarse = fine.vectors().copy(arena);
    coarse.add(-1, remainder);
    ErrorEstimator errors = ErrorEstimator.of(system, fine, remainder, coarse, exterior, arena);
    Eigenpairs rotation = DensePencil.all(errors.stiffness(), errors.mass(), arena);
    // Coarse modes that are not even independent are far from converged, and their changes say so.
    Eigenpairs modes =
        rotation == null
            ? fine
            : new Eigenpairs(
                rotation.values(), coarse.times(rotation.vectors(), arena), fine.errors());
    return new AdaptiveRound(
        system,
        fine,
        modes,
        errors.budgets(),
        EigenvalueEstimates.of(modes.values(), fine, errors.budgets(), request, continuum),
        system.coarse(system.pencil()).size());
  }

  /** Copies the requested modes to the heap. */
  List<PatchPiece> pieces() {
    return PatchPiece.all(
        system, modes.vectors().columnBlock(estimates.first(), estimates.count()));
  }
}
