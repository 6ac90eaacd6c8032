package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which problems in one to three axes are solved on products, and how well. */
class TrainedProductsTest {
  private static final String PLANE = "domain = { x = [-inf, inf], y = [-inf, inf] }\n";

  private static Spectrum solve(String text) {
    return Solver.asStated().solve(Problem.parse(text));
  }

  /** The ground states are 2 pi^2, 2, and the sum of the roots of 1.1 -+ sqrt(0.0325). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
0, 1      | 0                        | 19.739208802178716
-inf, inf | r^2                      | 2
-inf, inf | x^2 + 0.3*x*y + 1.2*y^2  | 2.090515113894437
""")
  void thePapersSmoothProblemsAreTrained(String ends, String potential, double ground) {
    Spectrum states =
        solve(
            "domain = { x = [%1$s], y = [%1$s] }\nequation.potential = '%2$s'\nsolve.count = 15"
                .formatted(ends, potential));
    assertThat(states.eigenvalue(0)).isCloseTo(ground, within(1e-10 * ground));
    assertThat(states.converged() && states.isShownComplete()).isTrue();
    assertThat(states.epochs())
        .isPositive()
        .isEqualTo(states.history().get(states.history().size() - 1).epochs());
    assertThat(states.trainingTime()).isPositive().isLessThan(states.elapsed());
    assertThat(states.leadingProduct(0)).containsExactly(0, 0);
    assertThat(states.basisSize()).isLessThan(200);
  }

  @Test
  void aGridServesAFormulaAndALambdaAlike() {
    Problem.Builder well = Problem.on(Domain.rectangle(0, 1, 0, 2));
    Spectrum formula = Solver.lowest(4).solve(well.potential("30/(1 + x*y)").build());
    Spectrum lambda = Solver.lowest(4).solve(well.potential(p -> 30 / (1 + p[0] * p[1])).build());
    Spectrum patches = Solver.lowest(4).solve(well.jump("x - 0.5").build());
    assertThat(List.of(formula, lambda, patches))
        .extracting(states -> states.leadingProduct(0).size())
        .containsExactly(2, 2, 0);
    assertThat(formula.eigenvalues()).containsExactly(patches.eigenvalues(), within(1e-8));
    assertThat(lambda.eigenvalues()).containsExactly(patches.eigenvalues(), within(1e-8));
  }

  /** The mean field of one well puts the other's states far up. */
  @Test
  void aWellAcrossTheDiagonalIsNotMissed() {
    Spectrum states =
        solve(
            PLANE
                + "equation.potential = '((x + y)^2/2 - 16)^2/16 + (x - y)^2'\nsolve = { count = 4, tolerance = 1e-7 }");
    assertThat(states.converged()).isTrue();
    assertThat(states.eigenvalue(1)).isCloseTo(states.eigenvalue(0), within(1e-5));
    assertThat(states.eigenvalue(3)).isCloseTo(states.eigenvalue(2), within(1e-5));
  }

  @Test
  void patchesTakeOverAThinLayer() {
    Spectrum states = solve("domain.x = [-5, 5]\nequation.potential = 'x^2 + 50*exp(-(1000*x)^2)'");
    assertThat(states.converged()).isTrue();
    assertThat(states.history())
        .anyMatch(step -> step.decision().startsWith("Handing over to patches"));
    assertThat(states.leadingProduct(0)).isEmpty();
    assertThat(states.leadingWeight(0)).isNaN();
  }

  @Test
  void aRoomHasAHundredModes() {
    Spectrum states =
        solve(
            "domain = { x = [0, 'pi'], y = [0, 'pi/2'], z = [0, 'pi/3'] }\nboundary.default = 'neumann'\nsolve.count = 100");
    double[] right =
        IntStream.range(0, 4096)
            .mapToDouble(
                i -> Math.pow(i & 15, 2) + 4 * Math.pow(i >> 4 & 15, 2) + 9 * Math.pow(i >> 8, 2))
            .sorted()
            .limit(100)
            .toArray();
    assertThat(states.eigenvalues()).containsExactly(right, within(1e-10));
  }

  /** In perimetric coordinates, where the weights vanish at every wall. The value is Pekeris's. */
  @Test
  void helium() {
    Spectrum ground =
        solve(
"""
domain = { x = [0, inf], y = [0, inf], z = [0, inf] }
boundary.default = "neumann"
solve = { count = 1, tolerance = 1e-7 }
[equation]
diffusion = [["x*(x*y + 2*x*z + y^2 + 2*y*z + 2*z^2)/2", 0, "-x*z*(x + z)/2"],
  [0, "y*(x^2 + x*y + 2*x*z + 2*y*z + 2*z^2)/2", "-y*z*(y + z)/2"],
  ["-x*z*(x + z)/2", "-y*z*(y + z)/2", "z*(x^2 + x*z + y^2 + y*z)/2"]]
density = "(y + z)*(x + z)*(x + y)"
potential = "(y + z)*(x + z) - 2*(x + y)*(x + y + 2*z)"
""");
    assertThat(ground.converged()).isTrue();
    assertThat(ground.eigenvalue(0)).isCloseTo(-2.903724377, within(ground.errorEstimate(0)));
  }
}
