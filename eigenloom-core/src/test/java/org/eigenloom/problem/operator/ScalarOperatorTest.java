package org.eigenloom.problem.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.eigenloom.analysis.Surveys;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms of one function, u = 2 with the gradient (3, -1), at the one point (1, 2). */
class ScalarOperatorTest {

  private static final double[][] POINT = {{1}, {2}};
  private static final String TENSOR = "equation.diffusion = [[2, 'x'], ['x', 3]]";
  private static final String FIELD = "equation.vector_potential = ['y', 1]";

  /** Here grad u' a grad u = 15 and A' a A = 15, which counts u^2 times. */
  @Test
  void formsAreThoseOfTheWeakEquation() {
    try (Arena arena = new Arena()) {
      Forms forms = Forms.zeros(1, true, false, arena);
      operator("-x*y", TENSOR, FIELD, "equation.density = 5")
          .at(POINT)
          .addForms(forms, new double[] {0.5}, table(arena));
      assertThat(forms.kinetic().diagonal()[0]).isCloseTo(0.5 * (15 + 4 * 15), within(1e-13));
      assertThat(forms.potential().diagonal()[0]).isCloseTo(0.5 * -2 * 4, within(1e-13));
      assertThat(forms.mass().diagonal()[0]).isCloseTo(0.5 * 5 * 4, within(1e-13));
    }
  }

  /** Along y, a (grad - i A) u is (1, 3) . (3 - 4 i, -1 - 2 i). */
  @Test
  void fluxIsTheConormalCovariantDerivative() {
    try (Arena arena = new Arena()) {
      Coefficients coefficients = operator("0", TENSOR, FIELD).onFace(POINT);
      double[][] normal = {{0}, {1}};
      Dense flux = coefficients.flux(normal, new double[] {0.5}, table(arena), arena);
      assertThat(flux.real().get(0, 0)).isZero();
      assertThat(flux.requireImaginary().get(0, 0)).isEqualTo(-5);
      assertThat(coefficients.symbol(normal)).containsExactly(3);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/(y - 2)|''|potential is infinite",
        "0|equation.density = '1 - y'|density is -1",
        "0|equation.diffusion = '1 - x'|diffusion is 0",
        "0|equation.diffusion = [[1, 'y'], ['y', 1]]|not symmetric and positive definite"
      })
  void namesThePointWhereItIsNotElliptic(String potential, String line, String cause) {
    Operator operator = operator(potential, line);
    assertThatThrownBy(() -> operator.at(POINT))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause + " at x = 1, y = 2");
  }

  @Test
  void stepsAsideFromARemovableSingularity() {
    assertThat(operator("sin(x - 1)/(x - 1)").at(POINT).lowerOrderPart(0)[0]).containsExactly(1);
  }

  private static Operator operator(String potential, String... lines) {
    return Surveys.model("x = [0, 2], y = [0, 3]", potential, lines).operator();
  }

  private static Dense table(Arena arena) {
    return Dense.of(arena.of(3, 1, new double[] {2, 3, -1}));
  }
}
