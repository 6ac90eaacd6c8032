package org.eigenloom.space.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProductSetTest {
  @Property(tries = 50, seed = "1")
  void lowestProductsAreTheLeastSums(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> levels =
        Stream.generate(() -> random.doubles(5).sorted().toArray()).limit(3).toList();
    double[] all =
        IntStream.range(0, 125)
            .mapToDouble(
                i -> levels.get(0)[i % 5] + levels.get(1)[i / 5 % 5] + levels.get(2)[i / 25])
            .sorted()
            .toArray();
    ProductSet set = ProductSet.lowest(levels, random.nextInt(1, 140));
    for (int product = 0; product < set.size(); product++) {
      int[] index = set.indices(product);
      assertThat(IntStream.range(0, 3).mapToDouble(axis -> levels.get(axis)[index[axis]]).sum())
          .isCloseTo(all[product], within(1e-14));
      assertThat(set.find(set.key(index))).isEqualTo(product);
    }
  }

  @Test
  void addingAProductAddsAllBelowIt() {
    ProductSet set = new ProductSet(new int[] {9, 9, 9});
    set.addWithLower(new int[] {2, 0, 4});
    ProductSet copy = set.copy();
    set.addWithLower(new int[] {1, 1, 0});
    assertThat(List.of(copy.size(), set.size())).containsExactly(15, 17);
    assertThat(set.find(set.key(new int[] {2, 1, 0}))).isEqualTo(ProductSet.ABSENT);
  }
}
