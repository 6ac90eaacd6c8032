package org.eigenloom.analysis.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.analysis.Surveys.survey;

import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Side;
import org.junit.jupiter.api.Test;

class FrobeniusAnalysisTest {

  private static Side.Singular wall(String potential, String... lines) {
    Side side = survey("x = [0, 1]", potential, lines).walls().at(0, 0, 0);
    return (Side.Singular) Objects.requireNonNull(side);
  }

  @Property(tries = 20, seed = "1")
  void theExponentSolvesTheIndicialEquation(@ForAll @DoubleRange(min = 0.01, max = 1.99) double q) {
    assertThat(wall(q + "/x^2 + 1/x").exponent())
        .isCloseTo(0.5 + Math.sqrt(0.25 + q), within(1e-8));
  }

  @Test
  void besselsEquationHasItsOrderAsExponent() {
    assertThat(wall("1/(9*x)", "equation.diffusion = 'x'", "equation.density = 'x'").exponent())
        .isEqualTo(1 / 3.0);
  }

  @Test
  void hardysConstantIsTheLastWithALowestState() {
    assertThat(wall("-0.25/x^2").exponent()).isEqualTo(0.5);
    assertThatThrownBy(() -> wall("-0.26/x^2"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("no lowest state");
  }
}
