package org.eigenloom.estimate;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.eigenloom.algebra.BlockFactor;
import org.eigenloom.algebra.DensePencil;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.assembly.Assembled;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoarseProjectionTest {

  private static final double SHIFT = -2;

  /** The remainder differs from its vector by a coarse function, and is orthogonal to all those. */
  @ParameterizedTest
  @ValueSource(strings = {"", "equation.vector_potential = ['-y', 'x']"})
  void isTheOrthogonalProjectionInEnergy(String field) {
    try (Assembled assembled = assemble(field)) {
      Arena arena = assembled.arena();
      BlockPencil pencil = assembled.pencil();
      BlockPencil coarse = assembled.system().coarse(pencil);
      Dense vectors = Assembled.random(pencil.size(), 3, pencil.isComplex(), new Random(1), arena);
      Dense remainder = remainder(assembled, vectors);
      Dense image = pencil.shiftedTimes(SHIFT, remainder, arena);
      vectors.add(-1, remainder);
      for (int patch = 0; patch < pencil.blocks(); patch++) {
        int kept = coarse.size(patch);
        Dense tail = pencil.rows(vectors, patch).rowBlock(kept, pencil.size(patch) - kept);
        assertThat(Assembled.norm(tail)).isZero();
        assertThat(Assembled.norm(pencil.rows(image, patch).rowBlock(0, kept)))
            .isLessThan(1e-12 * Assembled.norm(image));
      }
    }
  }

  @Test
  void patchesShareTheChangeOfAnEigenvalue() {
    try (Assembled assembled = assemble("")) {
      Arena arena = assembled.arena();
      Eigenpairs fine = assembled.lowest(1, SHIFT);
      List<Dense> coarse = assembled.system().coarse(assembled.pencil()).expand(arena);
      Eigenpairs rough =
          requireNonNull(DensePencil.lowest(coarse.get(0), coarse.get(1), SHIFT, 1, arena));
      List<double[]> changes =
          CoarseProjection.changes(
              assembled.pencil(), remainder(assembled, fine.vectors()), fine.values());
      assertThat(changes.get(0)[0] + changes.get(1)[0])
          .isCloseTo(rough.values()[0] - fine.values()[0], withinPercentage(5));
      assertThat(changes.get(1)[0]).as("the wide patch").isGreaterThan(changes.get(0)[0]);
    }
  }

  private static Assembled assemble(String field) {
    Model model = Surveys.model("x = [0, 2], y = [0, 1]", "5*x*y", field);
    return new Assembled(model, PatchSplits.across(Assembled.patches(model, 6).get(0), 0, 0.2));
  }

  private static Dense remainder(Assembled assembled, Dense vectors) {
    BlockPencil coarse = assembled.system().coarse(assembled.pencil());
    try (BlockFactor factor =
        requireNonNull(BlockFactor.definite(coarse, assembled.order(), SHIFT))) {
      return new CoarseProjection(assembled.pencil(), coarse, factor)
          .remainder(vectors, assembled.arena());
    }
  }
}
