package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.Solved.assertLevels;
import static org.eigenloom.Solved.problem;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SingularEndsTest {
  private static final double PI = Math.PI;

  @Property(tries = 10, seed = "1")
  void aWallNearAZeroOfTheWeightsKeepsItsCondition(@ForAll @IntRange(min = 2, max = 9) int digits) {
    double length = 1 - Math.pow(10, -digits);
    Spectrum spectrum =
        Solver.lowest(2)
            .solve(problem("x = [1e-" + digits + ", 1]", "diffusion = 'x^2', density = 'x^2'"));
    assertLevels(spectrum, Math.pow(PI / length, 2), Math.pow(2 * PI / length, 2));
    assertThat(spectrum.warnings()).isEmpty();
  }

  @Test
  void anInverseSquareUnderAWeightHasItsOwnExponent() {
    // With u = v / x^3 this is -v'' = lambda v.
    assertLevels(
        Solver.lowest(2)
            .solve(
                problem("x = [0, 1]", "diffusion = 'x^6', density = 'x^6', potential = '-6*x^4'")),
        PI * PI,
        4 * PI * PI);
  }

  @Test
  void statesDieBeforeASpike() {
    // The ground state is x^(3/2) exp(-x^2 / 2 - 1 / (2 x^2)).
    assertLevels(
        Solver.lowest(1).solve(problem("x = [0, inf]", "potential = 'x^2 + 1/x^6 - 1.25/x^2'")), 4);
  }

  @Test
  void aFiniteEndMayHaveAContinuum() {
    Spectrum spectrum = Solver.lowest(1).solve(problem("x = [0, 2]", "diffusion = '3*x^2'"));
    assertThat(spectrum.count()).isZero();
    assertThat(spectrum.continuum().orElseThrow()).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void aDensityThatDecaysConfines() {
    // The states are x sin(n pi / x), for the density 1 / x^4.
    assertLevels(
        Solver.lowest(2).solve(problem("x = [1, inf]", "density = '1/x^4'")), PI * PI, 4 * PI * PI);
  }

  @Test
  void aPoleAlongAWallIsCancelledByTheBasis() {
    assertLevels(
        Solver.lowest(2)
            .tolerance(1e-8)
            .solve(problem("x = [0, 'pi'], y = [0, inf]", "potential = '-1/y'")),
        1 - 0.25,
        1 - 0.0625);
  }

  @Property(tries = 8, seed = "1")
  void aWeakZeroOfTheDiffusionInsideIsRefused(@ForAll @IntRange(min = 1, max = 9) int tenths) {
    Problem pinched = problem("x = [-1, 2]", "diffusion = 'abs(x - 0.5)^0." + tenths + "'");
    assertThatThrownBy(() -> Solver.lowest(2).solve(pinched))
        .hasMessageContaining("vanishes at (0.5)");
  }

  @Test
  void aSingularWallRefusesAValue() {
    Problem rod =
        problem(
            "x = [0, 1]", "diffusion = 'sqrt(x)', source = 0", "boundary.xmin = {dirichlet = 1}");
    assertThatThrownBy(() -> Solver.asStated().solveSource(rod))
        .hasMessageContaining("singular at x = 0");
  }
}
