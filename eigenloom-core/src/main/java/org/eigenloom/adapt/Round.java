package org.eigenloom.adapt;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.eigen.BlockPencil;
import org.eigenloom.eigen.Elimination;
import org.eigenloom.eigen.Pairs;
import org.eigenloom.eigen.Pencil;
import org.eigenloom.galerkin.Discretisation;
import org.eigenloom.galerkin.Element;
import org.eigenloom.galerkin.Reach;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Blas.Op;
import org.eigenloom.linalg.Dense;
import org.eigenloom.linalg.Parallel;
import org.eigenloom.model.Request;
import org.eigenloom.modes.Piece;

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
record Round(
    Discretisation system, Pairs fine, Pairs modes, List<Errors> errors, Estimates estimates) {

  static Round of(
      Discretisation system,
      Elimination order,
      Pairs fine,
      Search search,
      Reach reach,
      Arena arena) {
    BlockPencil pencil = system.pencil();
    List<Element> elements = system.elements();
    Coarsening coarse = Coarsening.of(elements, pencil, order, fine, search, arena);
    Discretisation.Check check = system.check(coarse.vectors(), fine, reach, arena);
    Pairs rotation = Pencil.all(check.stiffness(), check.mass(), arena);
    // Coarse modes that are not even independent are far from converged, and their changes say so.
    Pairs modes =
        rotation == null
            ? fine
            : new Pairs(
                rotation.values(),
                Dense.product(coarse.vectors(), Op.N, rotation.vectors(), Op.N, arena),
                fine.errors());
    double[] weights = Request.scales(fine.values());
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.sqrt(weights[weights.length - 1] / Math.max(weights[i], Double.MIN_NORMAL));
    }
    List<Errors> errors =
        Parallel.map(
            elements.size(),
            patch -> {
              Dense coefficients = pencil.rows(fine.vectors(), patch);
              Tail tail = Tail.of(elements.get(patch), coefficients, weights, false);
              return Errors.of(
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
    return new Round(
        system,
        fine,
        modes,
        errors,
        Estimates.of(modes.values(), fine, errors, energies, search.request(), search.continuum()));
  }

  /** Returns the number of functions in the coarse subspace. */
  int basisSize() {
    int size = 0;
    for (Element element : system.elements()) {
      size += element.space().coarse();
    }
    return size;
  }

  /** Copies the requested modes to the heap. */
  List<Piece> pieces() {
    Dense vectors = modes.vectors().columnBlock(estimates.first(), estimates.count());
    List<Piece> pieces = new ArrayList<>();
    for (Element element : system.elements()) {
      pieces.add(
          Piece.of(element.patch(), element.space(), system.pencil().rows(vectors, pieces.size())));
    }
    return pieces;
  }
}
