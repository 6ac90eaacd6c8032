package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.algebra.DensePencil;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.algebra.HermitianEigensolver;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.estimate.CoarseProjection;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.estimate.FineForms;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.modes.PatchPiece;
import org.eigenloom.space.CoefficientDecay;

/**
 * One solve on fixed patches, with what it shows about its own error. It is valid while its arena
 * is open and its patches have not been assembled again.
 *
 * @param system the matrices
 * @param fine the eigenpairs in the larger subspace
 * @param modes the eigenpairs of the result, from the coarse subspace and the finer rule
 * @param errors each patch's part in the estimates
 * @param estimates their sums
 */
record AdaptiveRound(
    Discretisation system,
    Eigenpairs fine,
    Eigenpairs modes,
    List<ErrorBudget> errors,
    EigenvalueEstimates estimates) {

  static AdaptiveRound of(
      Discretisation system,
      EliminationOrder order,
      Eigenpairs fine,
      HermitianEigensolver search,
      Exterior exterior,
      Arena arena) {
    BlockPencil pencil = system.pencil();
    List<Element> elements = system.elements();
    CoarseProjection coarse = CoarseProjection.of(elements, pencil, order, fine, search, arena);
    FineForms check = FineForms.of(system, coarse.vectors(), fine, exterior, arena);
    Eigenpairs rotation = DensePencil.all(check.stiffness(), check.mass(), arena);
    // Coarse modes that are not even independent are far from converged, and their changes say so.
    Eigenpairs modes =
        rotation == null
            ? fine
            : new Eigenpairs(
                rotation.values(),
                Dense.product(coarse.vectors(), Op.N, rotation.vectors(), Op.N, arena),
                fine.errors());
    double[] weights = Request.scales(fine.values());
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.sqrt(weights[weights.length - 1] / Math.max(weights[i], Double.MIN_NORMAL));
    }
    List<ErrorBudget> errors =
        Parallel.map(
            elements.size(),
            patch -> {
              Dense coefficients = pencil.rows(fine.vectors(), patch);
              CoefficientDecay tail =
                  CoefficientDecay.of(elements.get(patch), coefficients, weights, false);
              return ErrorBudget.of(
                  elements.get(patch),
                  pencil.stiffness(patch),
                  coefficients,
                  coarse.changes()[patch],
                  check.audits().get(patch),
                  tail);
            });
    double[] energies = new double[fine.size()];
    for (int patch = 0; patch < elements.size(); patch++) {
      for (int i = 0; i < energies.length; i++) {
        energies[i] += check.audits().get(patch).energy()[i];
      }
    }
    return new AdaptiveRound(
        system,
        fine,
        modes,
        errors,
        EigenvalueEstimates.of(
            modes.values(), fine, errors, energies, search.request(), search.continuum()));
  }

  /** Returns the number of functions in the coarse subspace. */
  int basisSize() {
    int size = 0;
    for (Element element : system.elements()) {
      size += element.basis().coarse();
    }
    return size;
  }

  /** Copies the requested modes to the heap. */
  List<PatchPiece> pieces() {
    Dense vectors = modes.vectors().columnBlock(estimates.first(), estimates.count());
    List<PatchPiece> pieces = new ArrayList<>();
    for (Element element : system.elements()) {
      pieces.add(
          PatchPiece.of(
              element.patch(), element.basis(), system.pencil().rows(vectors, pieces.size())));
    }
    return pieces;
  }
}
