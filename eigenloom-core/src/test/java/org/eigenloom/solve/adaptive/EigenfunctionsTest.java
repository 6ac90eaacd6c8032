package org.eigenloom.solve.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.eigenloom.Domain;
import org.eigenloom.Eigenfunction;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.io.problem.Attachments;
import org.eigenloom.io.problem.ProblemDocument;
import org.eigenloom.io.problem.ProblemReader;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.solve.dispatch.Backends;
import org.eigenloom.solve.modes.Modes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The automatic solver's eigenfunctions: norm, sign, values and gradients. */
class EigenfunctionsTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "domain.x = [0, 2]\nequation.density = '1 + x'",
        "domain = {x = [0, 1], y = [0, 1]}",
        "domain = {x = [-inf, inf], y = [-inf, inf]}\nequation.potential = '-1/r'",
        "domain.polygon = [[0, 0], [1, 0], [1, 1], [-1, 1], [-1, -1], [0, -1]]"
      })
  void areOrthonormal(String source) {
    ProblemStatement statement =
        ProblemReader.read(ProblemDocument.parse(source, Attachments.of(Map.of())), Map.of());
    Modes modes = Backends.solve(statement.job(statement.request()), step -> {}).modes();
    double[][] gram = new double[modes.count()][modes.count()];
    modes.integrate(
        statement.model(),
        tile -> {
          double[][] values = tile.values().real()[0];
          for (int pair = 0; pair < gram.length * gram.length; pair++) {
            for (int i = 0; i < tile.weights().length; i++) {
              gram[pair / gram.length][pair % gram.length] +=
                  tile.weights()[i]
                      * tile.density()[i]
                      * values[pair / gram.length][i]
                      * values[pair % gram.length][i];
            }
          }
        });
    for (int i = 0; i < gram.length; i++) {
      for (int j = 0; j < gram.length; j++) {
        assertThat(gram[i][j]).isCloseTo(i == j ? 1 : 0, within(1e-11));
      }
    }
  }

  @Test
  void areLikeHermitesPositiveOnTheRight() {
    for (long seed = 1; seed <= 3; seed++) {
      Spectrum spectrum =
          Solver.lowest(40).seed(seed).solve(Problem.on(Domain.line()).potential("x^2").build());
      double previous = 0;
      double hermite = Math.pow(Math.PI, -0.25) * Math.exp(-0.245);
      for (int n = 0; n < 40; n++) {
        assertThat(spectrum.eigenfunction(n).valueAt(0.7)).isCloseTo(hermite, within(1e-6));
        double next = (Math.sqrt(2) * 0.7 * hermite - Math.sqrt(n) * previous) / Math.sqrt(n + 1);
        previous = hermite;
        hermite = next;
      }
    }
  }

  @Test
  void haveValueAndGradientAtThePoleOfTheirCoordinates() {
    Problem problem = Problem.on(Domain.space()).potential("(x - 1)^2 + 2*y^2 + 3*z^2").build();
    Eigenfunction second = Solver.lowest(2).solve(problem).eigenfunction(1);
    double peak = Math.pow(Math.sqrt(6) / Math.pow(Math.PI, 3), 0.25);
    assertThat(second.valueAt(1, 0, 0)).isCloseTo(0, within(1e-7));
    assertThat(second.gradientAt(1, 0, 0))
        .containsExactly(new double[] {Math.sqrt(2) * peak, 0, 0}, within(1e-4));
  }

  @Test
  void ofHydrogenHaveTheirCusp() {
    Eigenfunction ground =
        Solver.lowest(1)
            .solve(Problem.on(Domain.space()).diffusion(0.5).potential("-1/r").build())
            .eigenfunction(0);
    for (double z : new double[] {0, 1e-9, 0.3, -4}) {
      assertThat(ground.valueAt(0, 0, z))
          .isCloseTo(Math.exp(-Math.abs(z)) / Math.sqrt(Math.PI), within(1e-5));
    }
  }

  @Test
  void haveTheSameBitsFromTheSameSeed() {
    Problem problem =
        Problem.on(Domain.rectangle(0, 9, 0, 1)).potential("if(x < 4, 0, 3) + y").build();
    Solver solver = Solver.lowest(8).tolerance(1e-8).seed(5);
    Spectrum first = solver.solve(problem);
    Spectrum second = solver.solve(problem);
    assertThat(second.eigenvalues()).isEqualTo(first.eigenvalues());
    assertThat(second.errorEstimates()).isEqualTo(first.errorEstimates());
    assertThat(second.eigenfunction(7).valueAt(2, 0.3))
        .isEqualTo(first.eigenfunction(7).valueAt(2, 0.3));
  }
}
