package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ErrorsTest {
  private static final String RING = "[domain]\nx = [0, '2*pi']\n[boundary]\nx = 'periodic'\n";
  private static final String STRING = "[domain]\nx = [0, 'pi']\n";

  private static Errors errors(String problem, int count, String exact) {
    return Solver.asStated()
        .count(count)
        .solve(Problem.parse(problem + "[exact]\n" + exact))
        .errors()
        .orElseThrow();
  }

  private static void requireSmall(Errors errors, int count) {
    assertThat(errors.eigenvalue()).containsExactly(new double[count], within(1e-10));
    assertThat(errors.l2()).containsExactly(new double[count], within(1e-5));
    assertThat(errors.h1()).containsExactly(new double[count], within(1e-4));
  }

  @Test
  void aKnownPerturbationHasKnownErrors() {
    Errors errors =
        errors(STRING, 1, "eigenvalues = [1.25]\neigenfunctions = ['-7*(sin(x) + 0.01*sin(3*x))']");
    assertThat(errors.eigenvalue()[0]).isCloseTo(0.2, within(1e-10));
    assertThat(errors.l2()[0]).isCloseTo(0.01, within(1e-5));
    assertThat(errors.h1()[0]).isCloseTo(0.01 * Math.sqrt(5), within(1e-4));
  }

  @Test
  void anEigenspaceMayHaveAnyBasisAndOrder() {
    String exact = "eigenvalues = [1, 0, 1]\neigenfunctions = ['sin(x) + cos(x)', 5, 'sin(x)']";
    requireSmall(errors(RING, 3, exact), 3);
    requireSmall(errors(RING, 2, exact), 2);
  }

  @Test
  void theListMayStopInsideAnEigenspace() {
    requireSmall(errors(RING, 4, "eigenvalues = [0, 1]\neigenfunctions = [1, 'sin(x + 0.3)']"), 2);
  }

  @Test
  void aComplexFunctionMayHaveAnyPhase() {
    String exact =
        "eigenvalues = [0.04, 0.64]\neigenfunctions = [['cos(0.2*x+1)', 'sin(0.2*x+1)'], ['cos(0.8*x)', '-sin(0.8*x)']]";
    requireSmall(errors(RING + "bloch = [0.2]\n", 2, exact), 2);
  }

  @Test
  void interiorEigenvaluesArePairedWithTheirOwn() {
    Errors errors = errors(STRING + "[solve]\nnear = 12\n", 2, "eigenvalues = [1, 4, 9, 16, 25]");
    assertThat(Arrays.stream(errors.eigenvalue())).hasSize(2).allMatch(error -> error < 1e-10);
    assertThat(errors.l2()).isEmpty();
  }

  @Test
  void exactAnswersDoNotChangeTheResult() {
    Spectrum told = Solver.lowest(2).solve(Problem.parse(STRING + "[exact]\neigenvalues = [2, 3]"));
    assertThat(told.eigenvalues())
        .containsExactly(Solver.lowest(2).solve(Problem.parse(STRING)).eigenvalues());
    assertThat(told.toJson()).contains("\"errors\"");
  }

  @Test
  void faultyFunctionsAreBadInput() {
    assertThatThrownBy(
            () ->
                errors(
                    RING, 3, "eigenvalues = [0, 1, 1]\neigenfunctions = [1, 'sin(x)', '2*sin(x)']"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("independent");
    assertThatThrownBy(
            () -> errors(STRING, 1, "eigenvalues = [1]\neigenfunctions = ['sqrt(x - 1)']"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> errors(STRING, 1, "eigenvalues = [1, 4]\neigenfunctions = ['sin(x)']"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("one formula for each");
  }
}
