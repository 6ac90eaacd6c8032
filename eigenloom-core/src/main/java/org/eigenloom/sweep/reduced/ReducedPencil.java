package org.eigenloom.sweep.reduced;

import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.algebra.DensePencil;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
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
    return DensePencil.lowest(
        ParametricPencil.sum(family.weights(point, false), forms::get, arena),
        ParametricPencil.sum(family.weights(point, true), forms::get, arena),
        shift,
        count,
        arena);
  }

  /** Returns the residuals of some pairs. */
  Dense residuals(ParametricPencil family, int point, Eigenpairs pairs, Arena arena) {
    Dense scaled = pairs.vectors().copy(arena);
    scaled.scaleColumns(pairs.values());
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
    List<Dense> tall =
        Parallel.map(
            images.size() + 1,
            term ->
                Dense.product(
                    term == 0 ? basis : images.get(term - 1), Op.N, weights, Op.N, arena));
    List<Dense> small =
        Parallel.map(
            forms.size(),
            term -> weights.adjointTimes(forms.get(term).times(weights, arena), arena));
    return new ReducedPencil(tall.get(0), tall.subList(1, tall.size()), small);
  }
}
