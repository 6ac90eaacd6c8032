package org.eigenloom.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.assembly.Assembled;

class HermitianFactorTest {
  /** A zero diagonal forces pivots of order two. */
  @Property(tries = 30, seed = "1")
  void anIndefiniteMatrixBecomesItsSigns(
      @ForAll long seed, @ForAll boolean complex, @ForAll boolean hollow) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(90);
    try (Arena arena = new Arena()) {
      Dense matrix = Assembled.random(size, size, complex, random, arena);
      matrix.add(1, matrix.adjoint(arena));
      for (int i = 0; hollow && i < size; i += 1 + random.nextInt(2)) {
        matrix.real().set(i, i, 1e-3 * matrix.real().get(i, i));
      }
      long negatives = Arrays.stream(matrix.copy(arena).eigen()).filter(value -> value < 0).count();
      HermitianFactor factor = HermitianFactor.any(matrix.copy(arena));
      assertThat(factor.negatives()).isEqualTo(negatives);
      Dense signs = factor.congruent(matrix, complex, arena);
      factor.flip(signs);
      signs.add(-1, Dense.of(arena.identity(size)));
      assertThat(Assembled.norm(signs)).isCloseTo(0, within(1e-8));
    }
  }
}
