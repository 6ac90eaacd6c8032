package org.eigenloom.partition.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.problem.request.Request;
import org.junit.jupiter.api.Test;

class LayoutPlanTest {

  private final LayoutPlan first = LayoutPlan.first(5, 1e-8);

  @Test
  void truncationTakesASmallShareOfTheTolerance() {
    assertThat(Math.exp(-2 * first.depth())).isBetween(1e-13, 1e-10);
    assertThat(LayoutPlan.first(5, 1e-30)).isEqualTo(LayoutPlan.first(5, Request.ROUNDING));
  }

  @Test
  void widensLeastIfAHigherEnergyExplainsTheFault() {
    assertThat(first.wider(8).energy()).isEqualTo(8);
    assertThat(first.wider(3).energy()).isEqualTo(5);
    assertThat(first.wider(8).widening()).isStrictlyBetween(1.0, first.wider(3).widening());
    assertThat(first.wider(8).depth()).isGreaterThan(first.depth());
  }

  @Test
  void widensFasterTheSecondTime() {
    LayoutPlan second = first.wider(3);
    assertThat(second.wider(3).widening() / second.widening()).isGreaterThan(second.widening());
  }

  @Test
  void staysUncentred() {
    assertThat(first.centred()).isTrue();
    assertThat(first.uncentred().wider(8).at(2).centred()).isFalse();
  }

  @Test
  void widerPlanMovesTheTruncationBoundaryOut() {
    Survey survey = Surveys.survey("x = [-inf, inf]", "x^2");
    assertThat(Layout.of(survey, first.wider(3)).exterior().size())
        .isGreaterThan(1.3 * Layout.of(survey, first).exterior().size());
  }
}
