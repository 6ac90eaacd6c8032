package org.eigenloom.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class NativeBlockTest {
  @Property(tries = 50, seed = "1")
  void reusedMemoryIsClearedAndNeverShared(
      @ForAll @Size(max = 12) List<@IntRange(min = 1, max = 3000) Integer> sizes) {
    for (int round = 0; round < 2; round++) {
      try (Arena arena = new Arena()) {
        List<Matrix> matrices = new ArrayList<>();
        for (int size : sizes) {
          Matrix matrix = arena.zeros(size, 1);
          assertThat(matrix.toArray()).containsOnly(0);
          matrices.add(matrix);
          matrix.fill(matrices.size());
        }
        for (int i = 0; i < matrices.size(); i++) {
          assertThat(matrices.get(i).toArray()).containsOnly(i + 1);
        }
      }
    }
  }

  @Test
  void keepsABoundedAmountForReuse() {
    try (Arena arena = new Arena()) {
      for (int i = 0; i < 40; i++) {
        assertThat(arena.blank(1000, 1000).rows()).isEqualTo(1000);
      }
    }
    assertThat((long) NativeBlock.kept() * Double.BYTES).isBetween(8_000_000L, 96L << 20);
  }
}
