package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.solve.modes.ModeClass;
import org.eigenloom.solve.modes.PatchPiece;

/**
 * One solve for eigenpairs on fixed patches, with what it shows about its own error.
 *
 * @param system the matrices
 * @param fine the eigenvectors in the larger subspace
 * @param modes those of the result, from the coarse subspace and the finer rule
 * @param budgets each patch's part in the estimates
 * @param estimates the eigenvalues of the result, with the sums of those parts
 * @param symmetry the patches cover its fundamental domain
 * @param classes that of each mode
 */
record AdaptiveRound(
    Discretisation system,
    Dense fine,
    Dense modes,
    List<ErrorBudget> budgets,
    EigenvalueEstimates estimates,
    Symmetry symmetry,
    List<ModeClass> classes)
    implements Round {
  /** Returns the number of functions in the coarse subspace, on the whole domain. */
  @Override
  public int basisSize() {
    return symmetry.order() * system.coarse(system.pencil()).size();
  }

  /** Returns the names of the requested modes' classes, or none if no symmetry was used. */
  List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (ModeClass mode : requested()) {
      if (mode.symmetry().isProper()) {
        labels.add(mode.symmetry().label());
      }
    }
    return List.copyOf(labels);
  }

  private List<ModeClass> requested() {
    return classes.subList(estimates.first(), estimates.first() + estimates.count());
  }

  /** Copies the requested modes to the heap, on the whole domain. */
  List<PatchPiece> pieces() {
    List<PatchPiece> pieces = new ArrayList<>();
    for (PatchPiece piece :
        PatchPiece.all(system, modes.columnBlock(estimates.first(), estimates.count()))) {
      pieces.addAll(piece.images(symmetry, requested()));
    }
    return pieces;
  }
}
