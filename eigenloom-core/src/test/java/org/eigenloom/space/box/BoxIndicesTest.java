package org.eigenloom.space.box;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoxIndicesTest {
  /** The estimate sees an error along any axis only if the tail continues the coarse set there. */
  @Property(tries = 40, seed = "1")
  void theTailHoldsTwoMoreOrdersOfEveryCoarseProduct(@ForAll long seed, @ForAll boolean euclidean) {
    Random random = new Random(seed);
    List<Integer> orders = random.ints(2 + random.nextInt(2), 6, 15).boxed().toList();
    BoxIndices set = BoxIndices.of(orders, euclidean);
    List<List<Integer>> products = new ArrayList<>();
    for (int k = 0; k < set.size(); k++) {
      int product = k;
      products.add(Arrays.stream(set.indices()).map(axis -> axis[product]).toList());
    }
    Set<List<Integer>> all = new HashSet<>(products);
    assertThat(all).hasSize(set.size());
    for (int axis = 0; axis < orders.size(); axis++) {
      assertThat(Arrays.stream(set.indices()[axis]).max()).hasValue(orders.get(axis));
      for (List<Integer> coarse : products.subList(0, set.coarse())) {
        for (int step = -Math.min(1, coarse.get(axis)); step <= 2; step++) {
          List<Integer> next = new ArrayList<>(coarse);
          next.set(axis, coarse.get(axis) + step);
          assertThat(all.contains(next)).as("%s", next).isTrue();
        }
      }
    }
  }
}
