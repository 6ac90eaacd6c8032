package org.eigenloom.analysis.wells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eigenloom.analysis.Surveys.model;
import static org.eigenloom.analysis.Surveys.survey;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.eigenloom.analysis.Survey;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.api.Test;

class WellTest {
  private static final String LINE = "x = [-inf, inf]";
  private static final String PLANE = LINE + ", y = [-inf, inf]";

  @Property(tries = 20, seed = "1")
  void anOscillatorIsAsWideAsItsGroundState(
      @ForAll @DoubleRange(min = -6, max = 6) double decades) {
    double omega = Math.pow(10, decades);
    List<Well> wells = survey(LINE, "(" + omega + "*(x - 3))^2").wells(10 * omega);
    assertThat(wells).hasSize(1);
    assertThat(wells.get(0).position()[0]).isCloseTo(3, within(1e-9));
    assertThat(wells.get(0).frame()[0]).isCloseTo(1 / Math.sqrt(omega), withinPercentage(5));
    assertThat(wells.get(0).bottom()).isBetween(0.0, omega);
  }

  @Test
  void theFrameFollowsUnequalFrequencies() {
    double[] frame = survey(PLANE, "x^2 + 16*y^2").wells(10).get(0).frame();
    assertThat(frame[0] / frame[3]).isCloseTo(2, within(1e-9));
    assertThat(frame[2]).isZero();
  }

  @Test
  void aTiltedDoubleWellListsItsLowerMinimumFirst() {
    List<Well> wells = survey(LINE, "100*(x^2 - 1)^2 + x").wells(50);
    assertThat(wells).hasSize(2);
    assertThat(wells.get(0).position()[0]).isCloseTo(-1 - 1 / 800.0, within(1e-5));
    assertThat(wells.get(1).position()[0]).isCloseTo(1 - 1 / 800.0, within(1e-5));
  }

  @Test
  void aCoulombCentreIsASingularWell() {
    Well well = survey(PLANE, "-1/sqrt((x - 1)^2 + y^2)").wells(0).get(0);
    assertThat(well.isSingular()).isTrue();
    assertThat(well.position()).containsExactly(1, 0);
  }

  @Test
  void theDecayIsAgmonsDistance() {
    Survey survey = survey(LINE, "x^2");
    // The integral of sqrt(x^2 - 1) from 1 to 5.
    double exact = (5 * Math.sqrt(24) - Math.log(5 + Math.sqrt(24))) / 2;
    assertThat(survey.decay(survey.wells(1).get(0), new double[] {5}, 1))
        .isCloseTo(exact, withinPercentage(1));
  }

  @Test
  void aUniformFieldAddsItsLowestLandauLevel() {
    Model model = model(PLANE, "1", "equation.vector_potential = ['-2*y', 'x']");
    assertThat(EffectivePotential.of(model).values(new double[][] {{0, 0.3, 1e6}, {0, -7, 2}}))
        .containsOnly(4);
  }
}
