package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closed forms, for formulas that are smooth, jump, or are singular. */
class MatrixElementsTest {
  private static final double PI = Math.PI;

  private static Spectrum solve(Problem.Builder problem, int count) {
    return Solver.lowest(count).solve(problem.build());
  }

  private static void check(Spectrum states, String formula, int row, int column, double size) {
    MatrixElements elements = states.matrixElements(formula);
    double found = row == column ? elements.real(row, row) : Math.abs(elements.real(row, column));
    assertThat(found).as(formula).isCloseTo(size, within(1e-7));
    assertThat(elements.quadratureError()).as(formula).isLessThan(1e-7);
    assertThat(elements.real(column, row)).isEqualTo(elements.real(row, column));
  }

  @Test
  void oscillator() {
    Spectrum states = solve(Problem.on(Domain.line()).parameter("a", 0.3).potential("x^2"), 4);
    check(states, "1", 0, 2, 0);
    check(states, "x", 2, 3, Math.sqrt(1.5));
    check(states, "x^2", 3, 3, 3.5);
    check(states, "x > a", 0, 0, (1 - Erf.value(0.3)) / 2);
    check(states, "sign(x)", 0, 1, Math.sqrt(2 / PI));
    check(states, "abs(x - 1) < 1e-4", 0, 0, (Erf.value(1.0001) - Erf.value(0.9999)) / 2);
    assertThat(states.matrixElements("abs(x)^-0.5").real(0, 0))
        .isCloseTo(Gamma.value(0.25) / Math.sqrt(PI), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "1/x, do not converge",
    "1/(x - 0.3), do not converge",
    "1/x^2, do not converge",
    "sqrt(x), no finite value",
    "y, y",
    "x +, formula"
  })
  void refusesWhatHasNoValue(String formula, String words) {
    Spectrum states = solve(Problem.on(Domain.line()).potential("x^2"), 2);
    assertThatThrownBy(() -> states.matrixElements(formula))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void densityIsTheWeight() {
    Spectrum states = solve(Problem.on(Domain.interval(0, 1)).density("if(x < 0.4, 1, 5)"), 2);
    check(states, "1", 1, 1, 1);
    check(states, "1", 0, 1, 0);
  }

  @Test
  void jumpsAcrossARectangle() {
    Spectrum states =
        solve(Problem.on(Domain.rectangle(0, 2, 0, 1)).boundary(Boundary.neumann()), 2);
    check(states, "(x - 0.9)^2 + (y - 0.45)^2 < 0.09", 0, 0, 0.09 * PI / 2);
    check(states, "x + 2*y < 1 and x > 0.2", 0, 0, 0.08);
    check(states, "x < 1", 0, 1, Math.sqrt(2) / PI);
    check(
        states,
        "1/r",
        0,
        0,
        (2 * Math.log(0.5 + Math.sqrt(1.25)) + Math.log(2 + Math.sqrt(5))) / 2);
  }

  @Test
  void singularPointInsideADisk() {
    Spectrum states = solve(Problem.on(Domain.disk(1, 0.5, 1)).boundary(Boundary.neumann()), 1);
    // 4 E(1/4) / pi, with the complete elliptic integral of the second kind.
    check(states, "1/sqrt((x - 1.5)^2 + (y - 0.5)^2)", 0, 0, 4 * 1.4674622093394272 / PI);
  }

  @Test
  void divergenceAtAnEndIsNotHiddenByRounding() {
    Spectrum states = solve(Problem.on(Domain.interval(1, 2)).boundary(Boundary.neumann()), 1);
    assertThat(states.matrixElements("(x - 1)^-0.5").real(0, 0)).isCloseTo(2, within(1e-5));
    assertThatThrownBy(() -> states.matrixElements("1/(x - 1)"))
        .hasMessageContaining("do not converge");
  }

  @Test
  void cornersOfAnLShape() {
    Problem shape =
        Problem.parse("[domain]\npolygon = [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]");
    Spectrum states = Solver.lowest(3).solve(shape);
    check(states, "x > y", 0, 0, 0.5);
    check(states, "x", 2, 2, 5.0 / 6);
  }

  @Test
  void hydrogen() {
    Spectrum states = solve(Problem.on(Domain.space()).diffusion(0.5).potential("-1/r"), 1);
    check(states, "r", 0, 0, 1.5);
    check(states, "1/r^2", 0, 0, 2);
    check(states, "r < 1", 0, 0, 1 - 5 * Math.exp(-2));
  }

  @Test
  void complexElementsConjugateTheFirstFunction() {
    Spectrum waves =
        solve(Problem.on(Domain.interval(0, 1)).boundary(Boundary.periodic()).bloch(0.5), 2);
    MatrixElements elements = waves.matrixElements("x");
    // The waves are c exp(i k x) with k = 0.5 and 0.5 - 2 pi, so the element is i conj(c0) c1 / 2
    // pi.
    double[] real = {
      waves.eigenfunction(0).realPart().valueAt(0.0), waves.eigenfunction(1).realPart().valueAt(0.0)
    };
    double[] imaginary = {
      waves.eigenfunction(0).imaginaryPart().valueAt(0.0),
      waves.eigenfunction(1).imaginaryPart().valueAt(0.0)
    };
    assertThat(elements.imaginary(0, 1))
        .isCloseTo((real[0] * real[1] + imaginary[0] * imaginary[1]) / (2 * PI), within(1e-7));
    assertThat(elements.real(0, 1))
        .isCloseTo((imaginary[0] * real[1] - real[0] * imaginary[1]) / (2 * PI), within(1e-7));
    assertThat(elements.imaginary(1, 0)).isEqualTo(-elements.imaginary(0, 1));
  }

  @Test
  void fixedMethodOnAWholeLine() {
    Spectrum states =
        solve(Problem.on(Domain.line()).potential("(x - 30)^2").method(Method.defaults()), 2);
    check(states, "x - 30", 0, 1, Math.sqrt(0.5));
    check(states, "x > 30.3", 0, 0, (1 - Erf.value(0.3)) / 2);
  }
}
