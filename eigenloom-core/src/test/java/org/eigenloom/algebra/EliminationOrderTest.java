package org.eigenloom.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EliminationOrderTest {
  private static EliminationOrder grid(int side) {
    List<int[]> links = new ArrayList<>();
    for (int block = 0; block < side * side; block++) {
      if (block % side > 0) {
        links.add(new int[] {block - 1, block, 10});
      }
      if (block >= side) {
        links.add(new int[] {block - side, block, 10});
      }
    }
    return EliminationOrder.of(IntStream.generate(() -> 1).limit(side * side).toArray(), links);
  }

  /** Nested dissection takes n^3 operations on n x n blocks, and a band would take n^4. */
  @Test
  void growsOnAGridAsNestedDissectionDoes() {
    assertThat(Math.log(grid(64).operations() / grid(16).operations()) / Math.log(4))
        .isCloseTo(3, within(0.3));
    assertThat(grid(64).waves()).hasSizeLessThan(30);
  }

  @Property(tries = 50, seed = "1")
  void eliminatesEachLinkOnceAndAfterItsBlocks(@ForAll long seed) {
    Random random = new Random(seed);
    int blocks = 2 + random.nextInt(30);
    List<int[]> links = new ArrayList<>();
    for (int i = random.nextInt(3 * blocks); i > 0; i--) {
      int first = random.nextInt(blocks - 1);
      links.add(
          new int[] {first, first + 1 + random.nextInt(blocks - 1 - first), 1 + random.nextInt(9)});
    }
    EliminationOrder order = EliminationOrder.of(new int[blocks], links);
    List<Integer> eliminated = new ArrayList<>();
    Set<Integer> done = new HashSet<>();
    for (int[] wave : order.waves()) {
      for (int step : wave) {
        EliminationOrder.Front front = order.fronts().get(step);
        Arrays.stream(front.own()).forEach(eliminated::add);
        assertThat(Arrays.stream(front.children())).allMatch(done::contains);
        assertThat(Arrays.stream(front.boundary())).noneMatch(eliminated::contains);
      }
      Arrays.stream(wave).forEach(done::add);
    }
    assertThat(eliminated)
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, links.size()).boxed().toList());
  }
}
