package org.eigenloom.analysis.singularities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.analysis.Surveys.survey;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.eigenloom.analysis.Survey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SingularitiesTest {

  private static Singularities inThePlane(String potential) {
    return survey("x = [-5, 5], y = [-5, 5]", potential).singularities();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(abs(x - 1) < 2, 0, 1)",
        "if(x > -1 and x < 3, 0, 1)",
        "sign((x + 1)*(x - 3))",
        "max(0, (x - 1)^2 - 4)",
        "abs(x^2 - 2*x - 3)",
        "(exp(-(x - 1)^2) < exp(-4))"
      })
  void jumpsAreFoundHoweverTheyAreSpelled(String potential) {
    assertThat(inThePlane(potential).planes(0))
        .containsExactly(new double[] {-1, 3}, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1/sqrt((x - 1)^2 + (y + 2)^2)",
        "-((1 - x)*(1 - x) + (y + 2)**2)^(-1/2)",
        "-1/sqrt(r^2 - 2*x + 4*y + 5)",
        "ln(2*(x - 1)^2 + (x + y + 1)^2)",
        "exp(-sqrt((x - 1)^2 + (y + 2)^2))"
      })
  void centresAreFoundHoweverTheDistanceIsSpelled(String potential) {
    assertThat(inThePlane(potential).centers())
        .singleElement()
        .satisfies(
            center -> assertThat(center).containsExactly(new double[] {1, -2}, within(1e-14)));
  }

  @Test
  void aSoftenedCentreIsOnlyALayer() {
    Singularities singularities = inThePlane("-1/sqrt(r^2 + 1e-4)");
    assertThat(singularities.centers()).isEmpty();
    assertThat(singularities.layers())
        .singleElement()
        .satisfies(layer -> assertThat(layer.width()).isBetween(0.01, 0.02));
  }

  @Test
  void aDiamondHasFourLinesAndNoneAlongTheAxes() {
    assertThat(inThePlane("if(abs(x) + abs(y) < 1, 0, 1)").jumps())
        .hasSize(4)
        .allMatch(jump -> jump.family().axis() < 0);
  }

  @Property(tries = 30, seed = "1")
  void aNarrowWellIsFoundWhereverItLies(@ForAll @DoubleRange(min = -1e4, max = 1e4) double place) {
    Survey survey =
        survey("x = [-inf, inf]", "-1/(1 + x^2) - 1e6*exp(-1e6*(x - (" + place + "))^2)");
    assertThat(survey.wells(-10).get(0).position()[0]).isCloseTo(place, within(1e-4));
  }
}
