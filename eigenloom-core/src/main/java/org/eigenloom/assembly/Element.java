package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Rules;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.space.PatchBasis;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.PolarBasis;
import org.eigenloom.space.SumFactorisation;
import org.eigenloom.space.VolumeIntegral;
import org.eigenloom.space.pod.TableCache;

/**
 * A patch with all that does not depend on its neighbours, so it is kept while they are refined.
 *
 * @param patch the patch
 * @param coefficients those of its material
 * @param basis its functions
 * @param stiffness their stiffness, without Nitsche's terms
 * @param mass their mass
 * @param traceConstant see {@link NitscheTerms#traceConstant}
 */
public record Element(
    Patch patch,
    ScalarOperator coefficients,
    PatchBasis basis,
    Dense stiffness,
    Dense mass,
    double traceConstant) {

  /** This share of their own energy sends nearly dependent functions to the top of the spectrum. */
  private static final double RIDGE = 3e-13;

  /** Integrates a patch's forms on so many threads at most. */
  static Element of(
      Patch patch, Model model, long seed, TableCache tables, int threads, Arena arena) {
    ScalarOperator coefficients = model.material(patch.material()).comparison();
    PatchBasis space = PatchBasis.of(patch, seed, tables);
    PatchFunctions basis = basis(space, tables);
    Rule rule = Rules.SOLVE.interior(patch);
    try (Arena scratch = new Arena()) {
      int size = space.size();
      Forms forms =
          new Forms(
              Dense.zeros(size, size, !coefficients.vectorPotential().isEmpty(), arena),
              Dense.zeros(size, size, false, scratch),
              Dense.zeros(size, size, false, arena));
      if (space.cellBasis() instanceof PolarBasis round) {
        SumFactorisation.set(forms, space, round, coefficients, rule, tables);
      } else {
        VolumeIntegral.add(forms, patch.placement(), coefficients, basis, rule, threads);
      }
      BoundaryTerms.add(forms.potential(), patch, coefficients, basis, Rules.SOLVE);
      forms.mirror();
      List<FaceTrace> traces = new ArrayList<>();
      for (int side = 0; side < patch.sides().size(); side++) {
        if (patch.sides().get(side) instanceof Side.Interface || isWeakWall(patch, side)) {
          traces.add(BoundaryTerms.trace(patch, coefficients, basis, side, Rules.SOLVE, scratch));
        }
      }
      if (patch.isMolecular()) {
        for (int i = 0; i < size; i++) {
          forms.kinetic().real().set(i, i, (1 + RIDGE) * forms.kinetic().real().get(i, i));
        }
      }
      // In a thin patch the energy across it dwarfs that along it, until a shift takes it away.
      int order = patch.resolution().order();
      double constant =
          Math.max(order * (order + 1), NitscheTerms.traceConstant(traces, forms.kinetic()));
      forms.kinetic().add(1, forms.potential());
      return new Element(patch, coefficients, space, forms.kinetic(), forms.mass(), constant);
    }
  }

  /** Returns whether a side is a Dirichlet wall on which the functions need not vanish. */
  static boolean isWeakWall(Patch patch, int side) {
    return patch.sides().get(side).isDirichlet() && patch.exponents()[side] == 0;
  }

  static PatchFunctions basis(PatchBasis space, TableCache tables) {
    return (frame, arena) -> Dense.of(space.table(frame, tables, arena));
  }
}
