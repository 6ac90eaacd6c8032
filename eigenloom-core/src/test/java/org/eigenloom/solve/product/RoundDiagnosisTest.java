package org.eigenloom.solve.product;

import static org.assertj.core.api.Assertions.assertThat;

import org.eigenloom.estimate.product.ProductBudget;
import org.junit.jupiter.api.Test;

class RoundDiagnosisTest {
  /** One state, which may have an error of 1, on one axis with an error at its low end. */
  private static RoundDiagnosis of(double margin, double truncation, RoundDiagnosis last) {
    double[] none = {0};
    double[][][] axes = {{{truncation}, none, none}};
    return RoundDiagnosis.of(
        new ProductBudget(new double[] {margin}, axes, none, none, none), new double[] {1}, last);
  }

  @Test
  void theLargerErrorIsTreatedFirst() {
    assertThat(of(100, 10, null))
        .matches(RoundDiagnosis::isGrowing)
        .matches(round -> !round.isBlocked());
    assertThat(of(1, 10, null))
        .matches(RoundDiagnosis::isBlocked)
        .matches(round -> !round.isGrowing());
  }

  @Test
  void aRemedyIsKeptWhileItWorksAndChangedWhenItFails() {
    RoundDiagnosis widened = of(1, 40, null);
    assertThat(of(1, 10, widened).isBlocked()).isTrue();
    RoundDiagnosis grown = of(1, 39, widened);
    assertThat(grown.isBlocked()).isFalse();
    assertThat(grown.setShares()).containsExactly(1 / 40.0);
    assertThat(of(0.1, 10, grown).isBlocked()).isFalse();
    assertThat(of(0.1, 38, grown).isBlocked()).isTrue();
  }
}
