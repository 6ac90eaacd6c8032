package org.eigenloom.space.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.junit.jupiter.api.Test;

class NetworkTest {
  @Test
  void oneLayerIsTheSineOfAnAffineMap() {
    Network network =
        new Network(
            List.of(new Layer(new double[] {2, 3, 5, 7}, new double[] {1, -1})), Activation.SIN);
    try (Arena arena = new Arena()) {
      Matrix features = network.features(arena.of(2, 2, new double[] {0.1, 0, 0.2, 1}), 1, arena);
      assertThat(features.toArray())
          .containsExactly(
              new double[] {Math.sin(1.8), 3 * Math.cos(1.8), Math.sin(0.9), 7 * Math.cos(0.9)},
              within(1e-14));
    }
  }

  @Property(tries = 20, seed = "1")
  void derivativesMatchDifferences(@ForAll long seed, @ForAll Activation activation) {
    Network network = Network.random(new int[] {1, 9, 7, 600}, activation, 3, seed);
    double step = 1e-5;
    try (Arena arena = new Arena()) {
      Matrix input = arena.of(6, 1, new double[] {0.3 - step, 0.3, 0.3 + step, 1, 1, 1});
      Matrix features = network.features(input, 3, arena);
      for (int j = 0; j < network.width(); j++) {
        assertThat(features.get(4, j))
            .isCloseTo((features.get(2, j) - features.get(0, j)) / (2 * step), within(1e-8));
      }
    }
  }
}
