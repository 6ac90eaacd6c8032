package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManyAxesTest {
  private static final String FOUR =
      "domain.axes = { a = [-inf, inf], b = [-inf, inf], c = [-inf, inf], d = [-inf, inf] }\n";

  /** Its frequencies are 1, 1.1, 1.5 and 2, and its levels 5.6 + 2 n . frequencies. */
  private static final String OSCILLATORS = "(a + b)^2/2 + 1.21*(a - b)^2/2 + 2.25*c^2 + 4*d^2";

  private static Problem four(String potential) {
    return Problem.parse(FOUR + "equation.potential = '" + potential + "'");
  }

  @Test
  void statesAreLabelledAndCanBeChosen() {
    Problem problem = four(OSCILLATORS);
    Spectrum states = Solver.lowest(6).solve(problem);
    assertThat(states.eigenvalues())
        .containsExactly(new double[] {5.6, 7.6, 7.8, 8.6, 9.6, 9.6}, within(1e-9));
    assertThat(states.leadingProduct(3)).containsExactly(0, 0, 1, 0);
    assertThat(states.leadingWeight(1)).isBetween(0.49, 0.5);
    assertThat(states.toString()).contains("leading product", "c (100%)");
    assertThat(states.toJson())
        .contains(
            "\"axes\": [\"a\", \"b\", \"c\", \"d\"]",
            "{\"product\": [0, 0, 1, 0], \"weight\": 0.99");
    assertThat(Solver.lowest(2).first(3).solve(problem).eigenvalues())
        .containsExactly(new double[] {7.8, 8.6}, within(1e-9));
    Spectrum near = Solver.lowest(1).near(8.5).solve(problem);
    assertThat(near.eigenvalue(0)).isCloseTo(8.6, within(1e-9));
    assertThat(near.number(0)).hasValue(4);
  }

  @Test
  void valuesAndElementsSurviveSaving(@TempDir Path folder) {
    Solver.lowest(4).solve(four(OSCILLATORS)).save(folder.resolve("solution.eig"));
    Spectrum states = Spectrum.load(folder);
    double value =
        Math.pow(3.3, 0.25)
            / Math.PI
            * Math.exp(-(0.045 + 1.1 * 0.005 + 1.5 * 0.09 + 2 * 0.16) / 2);
    assertThat(states.eigenfunction(0).valueAt(0.1, 0.2, 0.3, 0.4)).isCloseTo(value, within(1e-5));
    assertThat(states.eigenfunction(0).gradientAt(0.1, 0.2, 0.3, 0.4)[3])
        .isCloseTo(-0.8 * value, within(1e-5));
    assertThat(states.matrixElements("c").real(0, 3)).isCloseTo(Math.sqrt(1 / 3.0), within(1e-8));
    assertThat(states.matrixElements("d > 0").real(1, 1)).isCloseTo(0.5, within(1e-8));
    assertThat(states.matrixElements("exp(-(a + b)^2/2)").real(0, 0))
        .isCloseTo(Math.sqrt(0.5), within(1e-6));
    // Gamma(3/8) / sqrt(pi), times the eighth root of the frequency.
    assertThat(states.matrixElements("abs(c)^-0.25").real(0, 0))
        .isCloseTo(1.3373754037 * Math.pow(1.5, 0.125), within(1e-7));
    assertThatThrownBy(() -> states.matrixElements("1/c^2"))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void sixtyFourAxesWithThousandsOfTerms() {
    String[] names = IntStream.range(0, 64).mapToObj(i -> "q" + i).toArray(String[]::new);
    // The square of the sum has 2,080 terms, and raises one frequency to sqrt(1 + 64e-4).
    Problem problem =
        Problem.on(Domain.axes(names))
            .potential("r^2 + 1e-4*(" + String.join(" + ", names) + ")^2")
            .build();
    Spectrum ground = Solver.lowest(1).well(0).tolerance(1e-6).solve(problem);
    assertThat(ground.converged()).isTrue();
    assertThat(ground.eigenvalue(0))
        .isCloseTo(63 + Math.sqrt(1.0064), within(ground.errorEstimate(0)));
  }

  @Test
  void facesAreNamedAfterTheirAxes() {
    Spectrum states =
        Solver.lowest(1)
            .solve(
                Problem.parse(
"""
domain.axes = { r = [0, 1], R = [0, 2], c = [0, "pi"], n = [0, 1] }
equation = { diffusion = [1, 4, 3, 1], potential = "0*r" }
boundary = { rmax = "neumann", c = ["neumann", "dirichlet"], n = "periodic", bloch = [0.5] }
"""));
    assertThat(states.eigenvalue(0))
        .isCloseTo(1.25 * Math.PI * Math.PI + 0.75 + 0.25, within(1e-10));
    assertThat(states.isShownComplete()).isTrue();
  }

  /** The resonance of x^2 - x^3 / 5 is from complex scaling in 200 Hermite functions. */
  @Test
  void theEstimateOfAWellCoversItsLeak() {
    Problem cubic = Problem.on(Domain.line()).potential("x^2 - 0.2*x^3").build();
    Spectrum trapped = Solver.lowest(1).well(0).solve(cubic);
    assertThat(trapped.converged()).isFalse();
    assertThat(trapped.warnings()).anyMatch(warning -> warning.contains("leak out of the well"));
    assertThat(trapped.eigenvalue(0)).isCloseTo(0.9686320, within(trapped.errorEstimate(0)));
    assertThat(trapped.errorEstimate(0)).isBetween(1.6e-05, 2e-3);
    assertThat(trapped.toString()).contains("trapped in the well about 0");
    assertThat(trapped.well()).containsExactly(0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
r^2 + 0.1*a*b*c       | "well" under [solve]
r^2 - 2.2*a*b         | falls without bound
r^2 + tanh(a*b*c*d)   | The term "tanh(a*b*c*d)" cannot be expanded
r^2 + abs(a - b)      | The term "abs(a - b)" cannot be expanded
r^2 - 9*(hypot(a - 1, b) < 0.02) | cannot be expanded
r^2 - 1/sqrt(abs(a))  | has a pole at (0, 0, 0, 0)
r^2 + sqrt(a)         | is not finite at a = -
""")
  void whatCannotBeSolvedIsNamed(String potential, String words) {
    assertThatThrownBy(() -> Solver.lowest(1).solve(four(potential)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
equation.source = 1           | finite box
method.features = 10          | one to three axes
solve.well = [0, 0]           | needs 4
equation.diffusion = [1, 2]   | 4 entries of a diagonal
boundary.xmin = "neumann"     | no such axis
equation.potential = "x"      | no coordinate "x"
region = [{ x = [0, 1] }]     | needs the axes x, y and z
""")
  void keysThatDoNotSuitAreRefused(String line, String words) {
    assertThatThrownBy(() -> Problem.parse(FOUR + line))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  /** The field brings states with many quanta along a and b below those with one along c. */
  @Test
  void statesThatNoResidualReachesAreFound() {
    Spectrum states =
        Solver.lowest(6)
            .tolerance(1e-6)
            .solve(
                Problem.parse(
                    FOUR
                        + "equation = { potential = 'r^2', vector_potential = ['-10*b', '10*a', 0, 0] }"));
    double[] right =
        IntStream.range(0, 6)
            .mapToDouble(m -> 2 + 2 * Math.sqrt(101) + 2 * m * (Math.sqrt(101) - 10))
            .toArray();
    assertThat(states.converged()).isTrue();
    assertThat(states.eigenvalues()).containsExactly(right, within(3e-5));
  }

  /** Its highest states seem to reach any truncation boundary, until their set is large enough. */
  @Test
  void pollutionByTheSetIsNotBlamedOnAnAxis() {
    Problem problem =
        Problem.parse(
            FOUR
                + "equation = { potential = 'a^2 + b^2 + 9*(c + d)^2/2 + 8*(c - d)^2', vector_potential = ['-1.5*b', '1.5*a', 0, 0] }");
    double root = Math.sqrt(3.25);
    double[] right =
        IntStream.range(0, 10).mapToDouble(m -> 7 + 2 * root + 2 * m * (root - 1.5)).toArray();
    Solved.assertLevels(Solver.lowest(10).solve(problem), right);
  }

  @Test
  void aWeightThatAloneConfinesIsRefusedWithAdvice() {
    Problem problem =
        Problem.parse(FOUR + "equation = { diffusion = 'exp(-r^2/2)', density = 'exp(-r^2/2)' }");
    assertThatThrownBy(() -> Solver.lowest(1).solve(problem))
        .hasMessageContaining("u times the root of the density");
  }

  @Test
  void aFallTowardsAWallIsNamedByTheWall() {
    Problem problem =
        Problem.parse(FOUR.replaceFirst("-inf", "0") + "equation.potential = 'r^2 - 1/a^3'");
    assertThatThrownBy(() -> Solver.lowest(1).solve(problem))
        .hasMessageContaining("without bound towards a = 0,");
  }

  /** The radial oscillator's levels are 4 n + 2 l + 3, here with l (l + 1) = -0.16. */
  @ParameterizedTest
  @CsvSource({
    "'[0, inf]', 1, '-0.16/a^2 + a^2 + b^2 + c^2 + d^2'",
    "'[-inf, 0]', 1, '-0.16/a^2 + a^2 + b^2 + c^2 + d^2'",
    "'[0, 9]', a^2, '-0.16 + a^2*(a^2 + b^2 + c^2 + d^2)'"
  })
  void anInverseSquareThatAttractsIsNoWell(String range, String weight, String potential) {
    Problem problem =
        Problem.parse(
            FOUR.replaceFirst("\\[-inf, inf]", range)
                + "equation = { diffusion = '%1$s', density = '%1$s', potential = '%2$s' }"
                    .formatted(weight, potential));
    Solved.assertLevels(Solver.lowest(2).tolerance(1e-3).solve(problem), 5.6, 7.6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e9})
  void anInverseSquareAtTheOriginHasAllDigitsAtAnyOffset(double offset) {
    Problem problem =
        Problem.parse(
            FOUR.replaceFirst("-inf", "0")
                + "equation.potential = 'r^2 - 0.16/a^2 + "
                + offset
                + "'");
    Solved.assertLevels(Solver.lowest(1).solve(problem), 5.6 + offset);
  }

  /** The state is a exp(-r^2 / 2). The square of the formula, which bounds the error, diverges. */
  @Test
  void anInverseSquareAtAWallHasItsElement() {
    Problem problem = Problem.parse(FOUR.replaceFirst("-inf", "0") + "equation.potential = 'r^2'");
    assertThat(Solver.lowest(1).solve(problem).matrixElements("1/a^2").real(0, 0))
        .isCloseTo(2, within(1e-6));
  }

  /** The ground state is exp(a^2 / 2), at the far wall. */
  @Test
  void anAttractiveWallBeyondTheWellIsReached() {
    Spectrum ground =
        Solver.lowest(1)
            .tolerance(1e-8)
            .solve(
                Problem.parse(
"""
domain.axes = { a = [0, 12], b = [-inf, inf], c = [-inf, inf], d = [-inf, inf] }
equation.potential = "r^2"
boundary = { amin = "neumann", amax = { robin = -12 } }
"""));
    assertThat(ground.eigenvalue(0)).isCloseTo(2, within(2e-8));
  }

  /** The value is from 20^4 Hermite products about that well. */
  @Test
  void aWellOffTheAxesIsFound() {
    Problem problem = four("r^2 - 160*exp(-(a - 4)^2 - (b + 4)^2 - (c - 4)^2 - (d + 4)^2)");
    Solved.assertLevels(Solver.lowest(1).tolerance(1e-3).solve(problem), -48.81738364);
  }

  @Test
  void aSoftModeIsCoveredAtALooseTolerance() {
    Spectrum states =
        Solver.lowest(10).tolerance(1e-2).solve(four("a^2 + b^2 + 1.9*a*b + 9*c^2 + 9*d^2"));
    double soft = Math.sqrt(0.05);
    double[] right =
        IntStream.range(0, 40)
            .mapToDouble(i -> 6 + soft * (2 * (i / 2) + 1) + Math.sqrt(1.95) * (2 * (i % 2) + 1))
            .sorted()
            .toArray();
    assertThat(states.converged()).isTrue();
    for (int i = 0; i < 10; i++) {
      assertThat(states.eigenvalue(i)).isCloseTo(right[i], within(states.errorEstimate(i)));
    }
  }

  @Test
  void anExponentialFarFromTheOriginDoesNotOverflow() {
    String text =
        "domain.axes = { a = [%1$s], b = [%1$s], c = [0, 1], d = [0, 1] }\nequation.potential = 'cosh(a - b)'\nsolve.count = 1";
    assertThat(Solver.asStated().solve(Problem.parse(text.formatted("800, 801"))).eigenvalue(0))
        .isCloseTo(
            Solver.asStated().solve(Problem.parse(text.formatted("0, 1"))).eigenvalue(0),
            within(1e-8));
  }

  @Test
  void aFreeDirectionIsNotReportedAsConverged() {
    Spectrum states = Solver.lowest(1).tolerance(1e-8).solve(four("a^2 + b^2 + c^2"));
    assertThat(states.converged()).isFalse();
    assertThat(states.eigenvalue(0)).isCloseTo(3, within(states.errorEstimate(0)));
  }

  @Test
  void aContinuumIsNotTakenForBoundStatesAtALooseTolerance() {
    Spectrum states =
        Solver.lowest(2).tolerance(1e-2).solve(four("-2*sech(a)^2 + b^2 + c^2 + d^2"));
    assertThat(states.converged()).isFalse();
    assertThat(states.warnings())
        .anyMatch(warning -> warning.startsWith("State 2 does not decay along a"));
  }

  @Test
  void aSweepKeepsItsWellInTasksAndJournals(@TempDir Path folder) {
    Problem problem =
        Problem.parse(
            "parameters.k = 1\ndomain.x = [-inf, inf]\nequation.potential = 'k*(x^2 - 100)^2/400 + x/2'");
    Solver lowest = Solver.lowest(1).tolerance(1e-6);
    List<SweepPoint> upper =
        Sweep.of(problem, lowest.well(10)).values("k", 1, 2).journal(folder).run();
    assertThat(upper).allMatch(SweepPoint::converged);
    for (int point = 0; point < 2; point++) {
      // To second order, the level is 5 + sqrt(k) - 1 / (16 k).
      double k = point + 1;
      assertThat(upper.get(point).spectrum().eigenvalue(0))
          .isCloseTo(5 + Math.sqrt(k) - 1 / (16 * k), within(0.06));
    }
    assertThatThrownBy(
            () -> Sweep.of(problem, lowest.well(-10)).values("k", 1, 2).journal(folder).run())
        .hasMessageContaining("restart");
  }

  @Test
  void aForceFieldIsAddedToThePotential(@TempDir Path folder) throws IOException {
    Path field = Files.writeString(folder.resolve("field.txt"), "1 1 8\n2 2 18\n");
    Problem problem =
        Problem.on(Domain.axes("a", "b")).potential("1").forceField(field, "repeated").build();
    Solved.assertLevels(Solver.lowest(2).solve(problem), 6, 10);
  }

  @Test
  void aSweepFollowsItsBranchesThroughACrossing() {
    Problem problem =
        Problem.parse(
            FOUR
                + "parameters.k = 1\nequation.potential = 'k^2*a^2 + 1.5*b^2 + 9*c^2 + 9*d^2 + a^2*b^2/20'");
    List<SweepPoint> points =
        Sweep.of(problem, Solver.lowest(3).tolerance(1e-6)).range("k", 1, 1.45, 4).run();
    assertThat(points).allMatch(SweepPoint::converged);
    assertThat(points.get(3).branches()).containsExactly(0, 2, 1);
    assertThat(points.get(3).spectrum().leadingProduct(2)).containsExactly(1, 0, 0, 0);
  }
}
