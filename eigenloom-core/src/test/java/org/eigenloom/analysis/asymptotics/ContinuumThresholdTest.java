package org.eigenloom.analysis.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eigenloom.analysis.Surveys.model;
import static org.eigenloom.analysis.Surveys.survey;

import org.eigenloom.analysis.Survey;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuumThresholdTest {
  private static final String LINE = "x = [-inf, inf]";

  @ParameterizedTest
  @CsvSource({
    "-1/sqrt(1 + x^2), 0",
    "3 - exp(-x^2), 3",
    "tanh(x) - 4*sech(x)^2, -1",
    "5*(1 - exp(-x))^2, 5"
  })
  void theThresholdIsTheLeastLimit(String potential, double limit) {
    assertThat(survey(LINE, potential).energies().continuum()).hasValue(limit);
  }

  @Test
  void aConfiningPotentialAndALatticeHaveNone() {
    assertThat(survey(LINE, "ln(1 + x^2)").energies().continuum()).isEmpty();
    assertThat(survey(LINE, "ln(1 + x^2)").hasLimit()).isTrue();
    assertThat(survey(LINE, "cos(x)").energies().continuum()).isEmpty();
    assertThat(survey(LINE, "cos(x)").hasLimit()).isFalse();
  }

  @Test
  void weightsRaiseItByLiouvillesTerm() {
    // By Hardy's inequality, the spectrum of -(x^2 u')' begins at 1 / 4.
    Survey survey = survey("x = [1, inf]", "0", "equation.diffusion = 'x^2'");
    assertThat(survey.energies().continuum().orElseThrow()).isCloseTo(0.25, withinPercentage(0.2));
  }

  @Test
  void aStripTakesTheLevelOfItsCrossSection() {
    Model strip = model(LINE + ", y = [0, 2]", "-exp(-x^2)");
    Survey survey = Survey.of(strip, section -> Math.pow(Math.PI / section.extent().high()[0], 2));
    assertThat(survey.energies().continuum()).hasValue(Math.PI * Math.PI / 4);
  }

  @Test
  void aPotentialThatFallsWithoutBoundIsRefused() {
    assertThatThrownBy(() -> survey(LINE, "x"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("x = -inf");
  }
}
