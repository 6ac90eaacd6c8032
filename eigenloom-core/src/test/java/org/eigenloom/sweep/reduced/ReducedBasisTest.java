package org.eigenloom.sweep.reduced;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.Random;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.assembly.Assembled;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.adaptive.AdaptiveSolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReducedBasisTest {

  private static final double SHIFT = -1;
  private static final int CAPACITY = 10;

  /** Each step adds four vectors that differ only in their seventh digit. */
  @ParameterizedTest
  @ValueSource(strings = {"", "equation.vector_potential = ['-y', 'x']"})
  void staysOrthonormalInEnergyUntilItIsFull(String field) {
    Model model = Surveys.model("x = [0, 1], y = [0, 1]", "if(x < 0.4, 0, 9)", field);
    AdaptiveSolution base =
        AdaptiveSolution.of(
            model, new Request(2, 1e-4, OptionalDouble.empty(), 1, 600), step -> {});
    AffineDecomposition single =
        new AffineDecomposition(new int[1], new double[][] {{1}}, new double[1]);
    try (Arena arena = new Arena();
        ParametricPencil family = new ParametricPencil(base, single, true, 1)) {
      BlockPencil pencil = family.assemble(model).pencil();
      try (EnergyNorm norm = requireNonNull(EnergyNorm.of(family, pencil, SHIFT))) {
        ReducedBasis basis = new ReducedBasis(family, norm, CAPACITY, arena);
        Random random = new Random(1);
        Dense common = Assembled.random(pencil.size(), 1, pencil.isComplex(), random, arena);
        for (int step = 0; step < CAPACITY && !basis.isFull(); step++) {
          Dense wanted = Assembled.random(pencil.size(), 4, pencil.isComplex(), random, arena);
          for (int j = 0; j < 4; j++) {
            wanted.columnBlock(j, 1).add(1e7, common);
          }
          assertThat(basis.extend(norm.coordinates(wanted, arena), 0)).isTrue();
          Dense vectors = basis.projection().basis();
          Dense image = pencil.shiftedTimes(SHIFT, vectors, arena);
          assertIdentity(Dense.product(vectors, Op.T, image, Op.N, arena), arena);
          Dense stored = basis.projection().forms().get(0).copy(arena);
          stored.add(-SHIFT, basis.projection().forms().get(1));
          assertIdentity(stored, arena);
          Dense known = norm.coordinates(vectors, arena);
          known.scaleColumns(Vectors.filled(known.columns(), 1e6));
          assertThat(basis.extend(known, 0)).as("nothing new").isFalse();
        }
        assertThat(basis.projection().basis().columns()).isEqualTo(CAPACITY);
      }
    }
  }

  /** The singular values span more digits than one Gram matrix shows. */
  @Test
  void compressionKeepsAllThatIsLongerThanOne() {
    try (Arena arena = new Arena()) {
      Random random = new Random(1);
      Dense directions = Assembled.random(30, 5, true, random, arena);
      directions.scaleColumns(new double[] {1e11, 1e8, 1e4, 10, 1e-3});
      Dense snapshots =
          Dense.product(
              directions, Op.N, Assembled.random(5, 12, true, random, arena), Op.N, arena);
      Dense basis = ReducedBasis.compress(snapshots, 30, arena);
      assertThat(basis.columns()).isEqualTo(4);
      assertIdentity(Dense.product(basis, Op.T, basis, Op.N, arena), arena);
      snapshots.gemm(-1, basis, Op.N, Dense.product(basis, Op.T, snapshots, Op.N, arena), Op.N, 1);
      assertThat(Assembled.norm(snapshots)).isLessThan(1);
    }
  }

  private static void assertIdentity(Dense gram, Arena arena) {
    gram.add(-1, Dense.of(arena.identity(gram.rows())));
    assertThat(Assembled.norm(gram)).isLessThan(1e-10);
  }
}
