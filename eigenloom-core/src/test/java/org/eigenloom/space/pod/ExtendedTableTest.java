package org.eigenloom.space.pod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.ReferenceRules;

class ExtendedTableTest {

  /** In plain doubles the last functions would miss by about 1e-3. */
  @Property(tries = 10, seed = "1")
  void slopesAddUpToTheChangeInValue(
      @ForAll @IntRange(min = 3, max = 16) int half, @ForAll long seed) {
    ReferenceBasis basis =
        ReferenceBases.of(Cell.INTERVAL, 2 * half, new NetworkChoice(seed, true));
    Rule rule = ReferenceRules.unit(60);
    try (Arena arena = new Arena()) {
      Matrix slopes = basis.table(rule.points(), true, arena).rowBlock(rule.size(), rule.size());
      Matrix ends = basis.table(new double[][] {{0, 1}}, false, arena);
      for (int k = 0; k < basis.size(); k++) {
        assertThat(Vectors.dot(rule.weights(), slopes.column(k)))
            .isCloseTo(ends.get(1, k) - ends.get(0, k), within(1e-6));
      }
    }
  }
}
