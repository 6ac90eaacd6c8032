package org.eigenloom.space.pod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;

class ParityProductTest {
  @Property(tries = 100, seed = "1")
  void agreesWithThePlainProduct(
      @ForAll @IntRange(min = 50, max = 90) int width,
      @ForAll @IntRange(min = 1, max = 8) int size,
      @ForAll boolean mixed,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] weights = random.doubles((long) width * size).toArray();
    for (int start = mixed ? width : 0; start < weights.length; start += width) {
      if (random.nextBoolean()) {
        weights[start] = 0;
        Arrays.fill(weights, start + 1 + width / 2, start + width, 0);
      } else {
        Arrays.fill(weights, start + 1, start + 1 + width / 2, 0);
      }
    }
    try (Arena arena = new Arena()) {
      Matrix features = arena.of(5, width, random.doubles(5L * width).toArray());
      Matrix plain = Blas.product(features, Op.N, arena.of(width, size, weights), Op.N, arena);
      assertThat(ParityProduct.product(features, weights, arena).toArray())
          .containsExactly(plain.toArray(), within(1e-12));
    }
  }
}
