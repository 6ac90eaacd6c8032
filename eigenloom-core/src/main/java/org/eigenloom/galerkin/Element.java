package org.eigenloom.galerkin;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.basis.RoundBasis;
import org.eigenloom.basis.Space;
import org.eigenloom.basis.Tables;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Dense;
import org.eigenloom.model.Coefficients;
import org.eigenloom.model.Model;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Rules;
import org.eigenloom.patch.Side;
import org.eigenloom.quadrature.Rule;

/**
 * A patch with all that does not depend on its neighbours, so it is kept while they are refined.
 *
 * @param patch the patch
 * @param coefficients those of its material
 * @param space its functions
 * @param stiffness their stiffness, without Nitsche's terms
 * @param mass their mass
 * @param traceConstant see {@link Nitsche#traceConstant}
 */
public record Element(
    Patch patch,
    Coefficients coefficients,
    Space space,
    Dense stiffness,
    Dense mass,
    double traceConstant) {

  /** This share of their own energy sends nearly dependent functions to the top of the spectrum. */
  private static final double RIDGE = 3e-13;

  /** Integrates a patch's forms on so many threads at most. */
  static Element of(Patch patch, Model model, long seed, Tables tables, int threads, Arena arena) {
    Coefficients coefficients = model.material(patch.material());
    Space space = Space.of(patch, seed, tables);
    Functions basis = basis(space, tables);
    Rule rule = Rules.SOLVE.interior(patch);
    try (Arena scratch = new Arena()) {
      int size = space.size();
      Forms forms =
          new Forms(
              Dense.zeros(size, size, !coefficients.vectorPotential().isEmpty(), arena),
              Dense.zeros(size, size, false, scratch),
              Dense.zeros(size, size, false, arena));
      if (space.basis() instanceof RoundBasis round) {
        RoundInterior.set(forms, space, round, coefficients, rule, tables);
      } else {
        Interior.add(forms, patch.placement(), coefficients, basis, rule, threads);
      }
      Walls.add(forms.potential(), patch, coefficients, basis, Rules.SOLVE);
      forms.mirror();
      List<Trace> traces = new ArrayList<>();
      for (int side = 0; side < patch.sides().size(); side++) {
        if (patch.sides().get(side) instanceof Side.Seam || isWeakWall(patch, side)) {
          traces.add(Walls.trace(patch, coefficients, basis, side, Rules.SOLVE, scratch));
        }
      }
      if (patch.isMolecular()) {
        for (int i = 0; i < size; i++) {
          forms.kinetic().real().set(i, i, (1 + RIDGE) * forms.kinetic().real().get(i, i));
        }
      }
      // In a thin patch the energy across it dwarfs that along it, until a shift takes it away.
      int order = patch.level().order();
      double constant =
          Math.max(order * (order + 1), Nitsche.traceConstant(traces, forms.kinetic()));
      forms.kinetic().add(1, forms.potential());
      return new Element(patch, coefficients, space, forms.kinetic(), forms.mass(), constant);
    }
  }

  /** Returns whether a side is a Dirichlet wall on which the functions need not vanish. */
  static boolean isWeakWall(Patch patch, int side) {
    return patch.sides().get(side).isDirichlet() && patch.exponents()[side] == 0;
  }

  static Functions basis(Space space, Tables tables) {
    return (frame, arena) -> Dense.of(space.table(frame, tables, arena));
  }
}
