package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.algebra.DensePencil;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a family on a few combinations of the patches' functions. With these, a problem
 * costs one small eigenproblem, and the residuals of its modes in the whole space two thin
 * products.
 *
 * @param basis the combinations, which are orthonormal in the {@link EnergyNorm}
 * @param images each term times them, in coordinates whose length is the dual norm
 * @param forms each term on them
 */
record ReducedPencil(Dense basis, List<Dense> images, List<Dense> forms) {
  int size() {
    return basis.columns();
  }

  /** Returns the lowest pairs of a problem, or null if the shift is not below them. */
  @Nullable Eigenpairs solve(
      ParametricPencil family, int point, double shift, int count, Arena arena) {
    Dense stiffness = ParametricPencil.sum(family.weights(point, false), forms::get, arena);
    Dense mass = ParametricPencil.sum(family.weights(point, true), forms::get, arena);
    return DensePencil.lowest(stiffness, mass, shift, count, arena);
  }

  /** Returns the residuals of some pairs. */
  Dense residuals(ParametricPencil family, int point, Eigenpairs pairs, Arena arena) {
    Dense scaled = pairs.vectors().scaledColumns(pairs.values(), arena);
    Dense residuals = image(family.weights(point, false), arena).times(pairs.vectors(), arena);
    residuals.gemm(-1, image(family.weights(point, true), arena), scaled, 1);
    return residuals;
  }

  private Dense image(double[] weights, Arena arena) {
    int[] used = IntStream.range(0, weights.length).filter(term -> weights[term] != 0).toArray();
    return used.length == 1 && weights[used[0]] == 1
        ? images.get(used[0])
        : ParametricPencil.sum(weights, images::get, arena);
  }

  /** Returns the projection on orthonormal combinations of this basis. */
  ReducedPencil restrict(Dense weights, Arena arena) {
    List<Dense> tall = new ArrayList<>(images);
    tall.add(0, basis);
    tall = Parallel.map(tall, each -> each.times(weights, arena));
    List<Dense> small =
        Parallel.map(forms, form -> weights.adjointTimes(form.times(weights, arena), arena));
    return new ReducedPencil(tall.get(0), tall.subList(1, tall.size()), small);
  }
}
