package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.Gauge;
import org.eigenloom.space.PatchBasis;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.PatchSpace;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.pod.TableCache;
import org.eigenloom.space.selection.PatchSpaces;

/**
 * A patch with all that does not depend on its neighbours, so it is kept while they are refined.
 *
 * @param space the patch's space
 * @param operator that of its material, in the gauge of its functions
 * @param basis its functions
 * @param stiffness their stiffness, without Nitsche's terms
 * @param mass their mass
 * @param traceConstant see {@link NitscheTerms#traceConstant}
 */
public record Element(
    PatchSpace space,
    Operator operator,
    PatchBasis basis,
    Dense stiffness,
    Dense mass,
    double traceConstant) {
  /** Integrates a patch's forms on so many threads at most. */
  static Element of(
      Patch patch,
      Model model,
      Gauge gauge,
      NetworkChoice networks,
      TableCache tables,
      int threads,
      Arena arena) {
    Operator operator = gauge.transform(model.material(patch.material()));
    PatchSpace space = PatchSpaces.of(patch);
    PatchBasis basis = PatchBasis.of(space, operator.components(), networks, tables).in(gauge);
    try (Arena scratch = new Arena()) {
      int size = basis.size();
      Forms forms =
          new Forms(
              Dense.zeros(size, size, operator.isComplex(), arena),
              Dense.zeros(size, size, operator.isComplex(), scratch),
              Dense.zeros(size, size, false, arena));
      space.assemble(forms, operator, basis, tables, threads);
      BoundaryTerms boundary =
          new BoundaryTerms(space, operator, basis.functions(tables), Fineness.SOLVE);
      boundary.addTo(forms.potential());
      forms.mirror();
      List<FaceTrace> traces = new ArrayList<>();
      for (int side = 0; side < patch.sides().size(); side++) {
        if (patch.sides().get(side) instanceof Side.Interface
            || patch.sides().get(side) instanceof Side.Mirror
            || NitscheFace.isWeakWall(patch, side)) {
          traces.add(boundary.trace(side, scratch));
        }
      }
      // In a thin patch the energy across it dwarfs that along it, until a shift takes it away. So
      // the constant is at least that of polynomials on an interval.
      int order = patch.resolution().order();
      double constant =
          Math.max(order * (order + 1), NitscheTerms.traceConstant(traces, forms.kinetic()));
      forms.kinetic().add(1, forms.potential());
      return new Element(space, operator, basis, forms.kinetic(), forms.mass(), constant);
    }
  }

  /** Returns the patch. */
  public Patch patch() {
    return space.patch();
  }

  /** Returns the boundary terms of some functions on this patch. */
  public BoundaryTerms boundary(PatchFunctions functions, Fineness fineness) {
    return new BoundaryTerms(space, operator, functions, fineness);
  }
}
