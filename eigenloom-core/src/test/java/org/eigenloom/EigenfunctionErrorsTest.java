package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.Solved.problem;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EigenfunctionErrorsTest {

  @Property(tries = 20, seed = "1")
  void estimatesCoverTheTrueErrorsOnALine(
      @ForAll @IntRange(min = 3, max = 11) int digits, @ForAll @IntRange(min = 3, max = 9) int s) {
    String exact =
        "exact = {eigenvalues = [%s, %s], eigenfunctions = ['sech(x)^%s', 'sinh(x)*sech(x)^%s']}"
            .formatted(-s * s, -(s - 1) * (s - 1), s, s);
    assertCovered(
        problem("x = [-inf, inf]", "potential = '-" + s * (s + 1) + "*sech(x)^2'", exact),
        2,
        digits);
  }

  @Property(tries = 5, seed = "1")
  void theyDoAtAMultipleLevel(@ForAll @IntRange(min = 3, max = 10) int digits) {
    String exact =
        "exact = {eigenvalues = [2, 5, 5], eigenfunctions = ['sin(x)*sin(y)', 'sin(2*x)*sin(y)', 'sin(x)*sin(2*y)']}";
    assertCovered(problem("x = [0, 'pi'], y = [0, 'pi']", "", exact), 3, digits);
  }

  private static void assertCovered(Problem problem, int count, int digits) {
    Spectrum spectrum = Solver.lowest(count).tolerance(Math.pow(10, -digits)).solve(problem);
    double[] errors = spectrum.errors().orElseThrow().l2();
    for (int i = 0; i < count; i++) {
      assertThat(spectrum.eigenfunctionError(i))
          .isBetween(errors[i], 10 * Math.pow(10, -digits / 2.0));
    }
  }

  @Property(tries = 8, seed = "1")
  void aProbabilityIsWithinItsEstimateHoweverCloseThePair(
      @ForAll @IntRange(min = 2, max = 8) int half) {
    Spectrum spectrum =
        Solver.lowest(2)
            .solve(problem("x = [-inf, inf]", "potential = '(abs(x) - " + half + ")^2'"));
    MatrixElements right = spectrum.matrixElements("x > 0");
    assertThat(right.real(0, 0)).isCloseTo(0.5, within(right.error(0, 0)));
    assertThat(String.join(" ", spectrum.warnings()).contains("nearly degenerate"))
        .isEqualTo(right.error(0, 0) > 1e-3);
  }
}
