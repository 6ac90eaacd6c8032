package org.eigenloom.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.algebra.SpectrumSlicer.Slice;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Pencils of diagonal blocks, whose spectra are given. */
class SliceSolverTest {
  private static final int BLOCKS = 20;
  private static final int SIZE = 30;

  static Stream<Arguments> spectra() {
    IntToDoubleFunction even = n -> n + 1;
    IntToDoubleFunction multiple = n -> 1 + n / 13;
    IntToDoubleFunction crowding =
        n -> n < 25 ? 2 - Math.pow(0.6, n) : 2 + 1e-6 * Math.pow(n - 24, 2);
    return Stream.of(
        Arguments.of(even, 0, 150),
        Arguments.of(even, 200, 70),
        Arguments.of(even, 0, 1),
        Arguments.of(multiple, 26, 39),
        Arguments.of(crowding, 0, 25));
  }

  @ParameterizedTest
  @MethodSource("spectra")
  void findsEveryPairOfASlice(IntToDoubleFunction level, int below, int count) {
    try (Arena arena = new Arena()) {
      BlockPencil pencil = diagonal(level, arena);
      EliminationOrder order = EliminationOrder.of(pencil);
      var slice =
          new Slice(
              below == 0 ? 0 : under(level, below), under(level, below + count), below, count);
      var wanted = new WantedPairs(count, 0, OptionalDouble.empty(), 1e-14, 1, null);
      try (BlockFactor base = Objects.requireNonNull(BlockFactor.definite(pencil, order, 0))) {
        Eigenpairs pairs = SliceSolver.solve(pencil, order, base, slice, wanted, arena);
        assertThat(pairs).isNotNull();
        assertThat(pairs.values())
            .containsExactly(
                IntStream.range(below, below + count).mapToDouble(level).toArray(), within(1e-11));
        Dense gram = pairs.vectors().adjointTimes(pairs.vectors(), arena);
        assertThat(gram.real().toArray())
            .containsExactly(arena.identity(count).toArray(), within(1e-5));
      }
    }
  }

  @Test
  void theSearchNearATargetGivesWayWhereALevelMayHaveMoreCopies() {
    try (Arena arena = new Arena()) {
      BlockPencil pencil = diagonal(n -> 1 + n / 7, arena);
      var wanted = new WantedPairs(7, 0, OptionalDouble.of(30.1), 1e-14, 1, null);
      Eigenpairs pairs = PencilSolver.solve(pencil, EliminationOrder.of(pencil), 0, wanted, arena);
      assertThat(pairs.values()).containsExactly(Vectors.filled(7, 30), within(1e-11));
    }
  }

  private static double under(IntToDoubleFunction level, int index) {
    return 0.63 * level.applyAsDouble(index - 1) + 0.37 * level.applyAsDouble(index);
  }

  private static BlockPencil diagonal(IntToDoubleFunction level, Arena arena) {
    List<Dense> stiffness = new ArrayList<>();
    for (int block = 0; block < BLOCKS; block++) {
      stiffness.add(Dense.zeros(SIZE, SIZE, false, arena));
      for (int i = 0; i < SIZE; i++) {
        stiffness.get(block).real().set(i, i, level.applyAsDouble(block + BLOCKS * i));
      }
    }
    return new BlockPencil(
        stiffness, Collections.nCopies(BLOCKS, Dense.of(arena.identity(SIZE))), List.of());
  }
}
