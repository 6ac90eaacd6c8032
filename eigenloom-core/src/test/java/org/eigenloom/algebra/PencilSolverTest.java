package org.eigenloom.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;

/** The block solvers against the dense one, on pencils whose eigenvalues are all threefold. */
class PencilSolverTest {
  private static final int COPIES = 3;
  private static final int BLOCKS = 7;
  private static final int RANK = 3;
  private static final double BELOW = -30;

  private record System(BlockPencil pencil, EliminationOrder order, double[] values) {}

  private static Dense random(
      int rows, int columns, boolean complex, SplittableRandom random, Arena arena) {
    Matrix real = arena.of(rows, columns, random.doubles((long) rows * columns, -1, 1).toArray());
    return new Dense(
        real,
        complex
            ? arena.of(rows, columns, random.doubles((long) rows * columns, -1, 1).toArray())
            : null);
  }

  private static System system(long seed, boolean complex, Arena arena) {
    List<Dense> stiffness = new ArrayList<>();
    List<Dense> mass = new ArrayList<>();
    List<BlockPencil.Link> links = new ArrayList<>();

    int[] sizes = new int[COPIES * BLOCKS];
    SplittableRandom random = null;
    for (int block = 0; block < sizes.length; block++) {
      random = block % BLOCKS == 0 ? new SplittableRandom(seed) : random;
      int size = random.nextInt(17, 24);
      sizes[block] = size;
      Dense root = random(size, size, complex, random, arena);
      root.scaleColumns(Arrays.stream(Eigenpairs.run(1, size)).asDoubleStream().toArray());
      stiffness.add(Dense.product(root, Op.T, root, Op.N, arena));
      Dense weight = random(size, size, false, random, arena);
      mass.add(Dense.product(weight, Op.T, weight, Op.N, arena));
      mass.get(block).add(2, Dense.of(arena.identity(size)));
      for (int other = block - block % BLOCKS; other < block; other++) {
        if (other == block - 1 || random.nextInt(4) == 0) {
          links.add(
              new BlockPencil.Link(
                  other,
                  block,
                  random(RANK, sizes[other], complex, random, arena),
                  random(RANK, size, complex, random, arena)));
        }
      }
    }
    BlockPencil pencil = new BlockPencil(stiffness, mass, links);
    List<Dense> whole = pencil.expand(arena);
    return new System(
        pencil,
        EliminationOrder.of(pencil),
        DensePencil.all(whole.get(0), whole.get(1), arena).values());
  }

  private static void check(System system, OptionalDouble near, int first, Arena arena) {
    Eigenpairs pairs =
        PencilSolver.solve(
            system.pencil, system.order, BELOW, new WantedPairs(9, 0, near, 1e-13, 1, null), arena);
    assertThat(pairs.values())
        .containsExactly(Arrays.copyOfRange(system.values, first, first + 9), within(1e-9));
    Dense gram =
        Dense.product(
            pairs.vectors(), Op.T, system.pencil.massTimes(pairs.vectors(), arena), Op.N, arena);
    assertThat(gram.real().toArray()).containsExactly(arena.identity(9).toArray(), within(1e-9));
  }

  @Property(tries = 6, seed = "1")
  void theIterationKeepsMultipleEigenvalues(@ForAll long seed, @ForAll boolean complex) {
    try (Arena arena = new Arena()) {
      check(system(seed, complex, arena), OptionalDouble.empty(), 0, arena);
    }
  }

  @Property(tries = 6, seed = "2")
  void itFindsThoseNearestToAnEigenvalue(@ForAll long seed, @ForAll boolean complex) {
    try (Arena arena = new Arena()) {
      System system = system(seed, complex, arena);
      double target = system.values[150];
      check(
          system,
          OptionalDouble.of(target),
          Eigenpairs.nearestRun(system.values, 9, target),
          arena);
    }
  }

  @Property(tries = 6, seed = "3")
  void aFactorCountsTheEigenvaluesBelowItsShiftAndSolves(
      @ForAll long seed, @ForAll boolean complex) {
    try (Arena arena = new Arena()) {
      System system = system(seed, complex, arena);
      double shift = (system.values[59] + system.values[60]) / 2;
      assertThat(BlockFactor.definite(system.pencil, system.order, shift)).isNull();
      try (BlockFactor factor = BlockFactor.any(system.pencil, system.order, shift)) {
        assertThat(factor.below()).isEqualTo(60);
        Dense vectors = factor.negativeDirections(5, arena);
        Dense image = system.pencil.stiffnessTimes(vectors, arena);
        image.add(-shift, system.pencil.massTimes(vectors, arena));
        double[] form = vectors.adjointTimes(image, arena).eigen();
        assertThat(form).hasSize(5);
        assertThat(form[4]).isLessThan(-1 + 1e-8);
        factor.solve(image);
        assertThat(image.real().toArray()).containsExactly(vectors.real().toArray(), within(1e-8));
      }
    }
  }
}
