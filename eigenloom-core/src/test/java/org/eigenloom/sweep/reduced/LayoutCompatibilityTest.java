package org.eigenloom.sweep.reduced;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.adaptive.AdaptiveSolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutCompatibilityTest {

  private static final String LINE = "x = [-inf, inf]";
  private static final Request REQUEST = new Request(2, 1e-8, OptionalDouble.empty(), 1, 600);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "if(x < 0.4, 0, 9)|if(x < 0.4, 0, 12)|true",
        "if(x < 0.4, 0, 9)|x|true",
        "if(x < 0.4, 0, 9)|if(x < 0.400001, 0, 9)|false",
        "x|if(x < 0.4, 0, 9)|false",
        "tanh(500*(x - 0.4))|tanh(500*(x - 0.4005))|true",
        "tanh(500*(x - 0.4))|tanh(500*(x - 0.45))|false",
        "tanh(500*(x - 0.4))|tanh(5000*(x - 0.4))|false"
      })
  void takesOnlyJumpsAndLayersThatThePatchesFollow(String solved, String other, boolean suits) {
    Survey survey = patchesOf("x = [0, 1]", solved).survey(Surveys.model("x = [0, 1]", other));
    assertThat(survey != null).isEqualTo(suits);
  }

  @Test
  void refusesAMovedWall() {
    assertThat(patchesOf("x = [0, 1]", "x").survey(Surveys.model("x = [0, 1.01]", "x"))).isNull();
  }

  @ParameterizedTest
  @CsvSource({"1.1*x^2, 3.2, true", "(x - 5)^2, 3, false", "x^2, 500, false"})
  void resolvesOnlyStatesWithinTheTruncationBoundary(String other, double energy, boolean shown) {
    LayoutCompatibility compatibility = patchesOf(LINE, "x^2");
    Survey survey = requireNonNull(compatibility.survey(Surveys.model(LINE, other)));
    assertThat(compatibility.resolves(survey.model(), survey, energy) != null).isEqualTo(shown);
  }

  private static LayoutCompatibility patchesOf(String domain, String potential) {
    return new LayoutCompatibility(
        AdaptiveSolution.of(Surveys.model(domain, potential), REQUEST, step -> {}), REQUEST);
  }
}
