package org.eigenloom.space.pod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.pod.Pod.Indicator;
import org.eigenloom.space.pod.Pod.RankRule;
import org.junit.jupiter.api.Test;

class PodTest {
  @Property(tries = 10, seed = "1")
  void findsTheRankAndOrthonormalModes(
      @ForAll long seed, @ForAll boolean normalise, @ForAll boolean tiled) {
    SplittableRandom random = new SplittableRandom(seed);
    try (Arena arena = new Arena()) {
      Matrix left = arena.of(100, 12, random.doubles(1200, -1, 1).toArray());
      Matrix right = arena.of(12, 40, random.doubles(480, -1, 1).toArray());
      Matrix samples = Blas.product(left, Op.N, right, Op.N, arena);
      samples.columnBlock(3, 1).fill(0);
      RankRule cut = new RankRule(Indicator.AMPLITUDE, 1e-11, normalise);
      Pod pod =
          tiled
              ? Pod.of(
                  5, (tile, room) -> room.copy(samples.rowBlock(20 * tile, 20)), 40, cut, arena)
              : Pod.of(arena.copy(samples), cut, arena);
      Matrix modes = Blas.product(samples, Op.N, pod.weights(), Op.N, arena);
      assertThat(Blas.product(modes, Op.T, modes, Op.N, arena).toArray())
          .containsExactly(arena.identity(12).toArray(), within(1e-13));
    }
  }

  @Test
  void theIndicatorsSumValuesOrSquares() {
    double[] singular = {1, 1e-2, 1e-4, 1e-6, 1e-8};
    assertThat(new RankRule(Indicator.AMPLITUDE, 1e-5, false).rank(singular)).isEqualTo(3);
    assertThat(new RankRule(Indicator.ENERGY, 1e-5, false).rank(singular)).isEqualTo(2);
    assertThat(new RankRule(Indicator.ENERGY, 1e-5, false).rank(new double[3])).isZero();
  }
}
