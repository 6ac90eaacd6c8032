package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.algebra.SolverCost;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.model.Model;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.PatchSpace;
import org.eigenloom.space.selection.PatchSpaces;

/**
 * What a round will take, known before anything is allocated for it.
 *
 * @param interfaces those between the patches
 * @param order the order in which the patches are eliminated
 * @param size the number of functions
 * @param bytes the memory for matrices
 * @param operations the arithmetic, roughly
 */
record RoundCost(
    List<PatchInterface> interfaces,
    EliminationOrder order,
    int size,
    double bytes,
    double operations) {
  /** A patch keeps its stiffness, its mass, and its stiffness with the interfaces' terms. */
  private static final double KEPT_MATRICES = 3;

  /** Each side of an interface keeps its impedance trace and its flux. */
  private static final double KEPT_TRACES = 2;

  /** The largest patch holds tables of about so many more matrices while it is assembled. */
  private static final double SCRATCH_MATRICES = 12;

  /** A round factors for the inertia, for the iteration and for the coarse subspace. */
  private static final int FACTORISATIONS = 3;

  static RoundCost of(List<Patch> patches, Model model, Symmetry symmetry, SolverCost solver) {
    int[] sizes = new int[patches.size()];
    int size = 0;
    double entries = 0;
    double operations = 0;
    double largest = 0;
    for (int i = 0; i < sizes.length; i++) {
      PatchSpace space = PatchSpaces.of(patches.get(i));
      sizes[i] = model.operator().components() * space.size();
      size += sizes[i];
      entries += KEPT_MATRICES * sizes[i] * sizes[i];
      largest = Math.max(largest, sizes[i]);
      operations += space.assemblyCost() * Math.pow(sizes[i], 3);
    }
    List<PatchInterface> interfaces = PatchInterface.find(patches);
    List<int[]> links = new ArrayList<>();
    for (PatchInterface shared : interfaces) {
      int first = shared.first().patch();
      int second = shared.second().patch();
      PatchSpace space = PatchSpaces.of(patches.get(first));
      int rank =
          model.operator().components()
              * space
                  .face(Fineness.SOLVE, shared.first(), patches.get(second), shared.second())
                  .size();
      entries += KEPT_TRACES * rank * (sizes[first] + sizes[second]);
      if (first != second) {
        links.add(new int[] {first, second, rank});
      }
    }
    EliminationOrder order = EliminationOrder.of(sizes, links);
    double factor = order.entries();
    int classes = symmetry.classes().size();
    // The classes share most of their matrices, and as many are solved at once as there are
    // threads.
    entries +=
        SCRATCH_MATRICES * largest * largest
            + Math.min(classes, Parallel.threads())
                * (order.largestFront() + solver.workspace(size, factor));
    operations += classes * FACTORISATIONS * order.operations() + solver.operations(size, factor);
    int parts = model.isComplex() || symmetry.turns() > 2 ? 2 : 1;
    return new RoundCost(
        interfaces, order, size, parts * Double.BYTES * entries, parts * parts * operations);
  }
}
