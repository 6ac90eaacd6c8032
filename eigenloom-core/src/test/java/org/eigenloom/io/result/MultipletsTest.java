package org.eigenloom.io.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.eigenloom.core.text.Digits;
import org.junit.jupiter.api.Test;

class MultipletsTest {
  @Test
  void multipletsDoNotChainAcrossDistinctValues() {
    double[] values = {1, 2, 2.0001, 2.00025, 3};
    assertThat(Multiplets.sizes(values, new double[] {0, 8e-5, 8e-5, 8e-5, 0}))
        .containsExactly(1, 2, 2, 1, 1);
  }

  @Test
  void poorResultClaimsNeitherZeroNorMultiplet() {
    assertThat(Digits.tentative(1.04, 5)).isEqualTo("~1");
    assertThat(Multiplets.sizes(new double[] {1, 3}, new double[] {5, 5})).containsExactly(1, 1);
  }
}
