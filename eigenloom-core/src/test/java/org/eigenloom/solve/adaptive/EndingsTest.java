package org.eigenloom.solve.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.eigenloom.Boundary;
import org.eigenloom.Domain;
import org.eigenloom.InvalidInputException;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a solve says when it cannot give what was asked for. */
class EndingsTest {

  private static Problem line(String potential) {
    return Problem.on(Domain.line()).potential(potential).build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-x^2",
        "x",
        "x^2 + x^3/1000",
        "-1/sqrt(1 + x^2) + x/100",
        "-exp(x)",
        "-1/abs(x)",
        "x^2 - 1/x^2",
        "x*sin(x)"
      })
  void aPotentialWithoutAFloorHasNoLowestState(String potential) {
    assertThatThrownBy(() -> Solver.lowest(2).solve(line(potential)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no lowest state");
  }

  @Test
  void anInverseSquareCentreInThePlaneSwallowsAllStates() {
    Problem problem = Problem.on(Domain.plane()).potential("r^2 - 0.01/r^2").build();
    assertThatThrownBy(() -> Solver.lowest(1).solve(problem))
        .hasMessageContaining("no lowest state");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "3 + exp(-x^2)"})
  void withoutABoundStateTheContinuumIsNamed(String potential) {
    Spectrum spectrum = Solver.lowest(2).solve(line(potential));
    assertThat(spectrum.count()).isZero();
    assertThat(spectrum.converged()).isFalse();
    assertThat(spectrum.continuum()).hasValue(3);
    assertThat(spectrum.warnings())
        .anyMatch(text -> text.contains("No bound state") && text.contains("begins at 3"));
  }

  @Test
  void theContinuumOfAStripBeginsAtItsLowestTransverseLevel() {
    Domain strip = Domain.rectangle(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 2);
    Spectrum spectrum = Solver.lowest(1).tolerance(1e-6).solve(Problem.on(strip).build());
    assertThat(spectrum.count()).isZero();
    assertThat(spectrum.continuum().orElseThrow()).isCloseTo(Math.PI * Math.PI / 4, within(1e-9));
  }

  @Test
  void aBandIsNotReportedAsEigenvalues() {
    Spectrum spectrum =
        Solver.lowest(1).tolerance(1e-8).timeLimit(Duration.ofSeconds(2)).solve(line("cos(x)"));
    assertThat(spectrum.converged()).isFalse();
  }

  @Test
  void aToleranceBelowRoundingGivesTheBestValuesWithTrueEstimates() {
    Spectrum spectrum = Solver.lowest(3).tolerance(1e-16).solve(line("x^2"));
    assertThat(spectrum.converged()).isFalse();
    assertThat(spectrum.warnings()).anyMatch(text -> text.contains("was not met"));
    for (int i = 0; i < 3; i++) {
      assertThat(spectrum.errorEstimate(i))
          .isBetween(Math.abs(spectrum.eigenvalue(i) - 2 * i - 1), 1e-12);
    }
  }

  @Test
  void aJumpThatWasNotFoundShowsInTheEstimate() {
    Problem.Builder square = Problem.on(Domain.rectangle(-1, 1, -1, 1));
    double exact =
        Solver.lowest(1)
            .tolerance(1e-8)
            .solve(square.potential("if(r < 0.6, 0, 40)").build())
            .eigenvalue(0);
    Problem hidden =
        square.potential(point -> Math.hypot(point[0], point[1]) < 0.6 ? 0 : 40).build();
    Spectrum spectrum = Solver.lowest(1).timeLimit(Duration.ofMillis(300)).solve(hidden);
    assertThat(spectrum.converged()).isFalse();
    assertThat(spectrum.errorEstimate(0)).isGreaterThan(Math.abs(spectrum.eigenvalue(0) - exact));
    assertThat(spectrum.warnings()).anyMatch(text -> text.contains("declare the jump"));
  }

  @Test
  void workThatWouldNotFitIsDeclined() {
    Problem cube = Problem.on(Domain.box(0, 1, 0, 1, 0, 1)).build();
    assertThatThrownBy(() -> Solver.lowest(5000).solve(cube))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Even a coarse solve");
    Problem string = Problem.on(Domain.interval(0, 1)).build();
    assertThatThrownBy(() -> Solver.lowest(1).near(1e30).solve(string))
        .hasMessageContaining("Even a coarse solve");
  }

  @Test
  void aLoneZeroIsMeasuredAgainstTheNextEigenvalue() {
    Spectrum spectrum =
        Solver.lowest(1)
            .solve(Problem.on(Domain.rectangle(0, 1, 0, 2)).boundary(Boundary.neumann()).build());
    assertThat(spectrum.converged()).isTrue();
    assertThat(Math.abs(spectrum.eigenvalue(0))).isLessThanOrEqualTo(spectrum.errorEstimate(0));
  }

  @Test
  void aWallThatTakesNoConditionIsPointedOut() {
    Spectrum spectrum =
        Solver.lowest(2).solve(Problem.on(Domain.interval(-1, 1)).diffusion("1 - x^2").build());
    assertThat(spectrum.eigenvalue(1)).isCloseTo(2, within(1e-10));
    assertThat(spectrum.warnings())
        .hasSize(2)
        .allMatch(text -> text.contains("takes no condition"));
  }
}
