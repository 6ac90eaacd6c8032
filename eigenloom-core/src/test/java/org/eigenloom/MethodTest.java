package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodTest {
  private static final double PI2 = Math.PI * Math.PI;
  private static final Method BRIEF = Method.defaults().maxEpochs(5);
  private static final double[] STRING = {PI2, 4 * PI2, 9 * PI2, 16 * PI2};

  /** Solves, and requires each estimate to cover its error. */
  private static Spectrum solve(Problem.Builder problem, Method method, double... exact) {
    Spectrum spectrum = Solver.lowest(exact.length).solve(problem.method(method).build());
    assertThat(spectrum.count()).isEqualTo(exact.length);
    for (int i = 0; i < exact.length; i++) {
      assertThat(spectrum.eigenvalue(i)).isCloseTo(exact[i], within(spectrum.errorEstimate(i)));
    }
    return spectrum;
  }

  private static void check(Problem.Builder problem, Method method, double... exact) {
    Spectrum spectrum = solve(problem, method, exact);
    assertThat(spectrum.converged()).as("%s", spectrum).isTrue();
  }

  private static Problem.Builder string() {
    return Problem.on(Domain.interval(0, 1));
  }

  @Test
  void everySettingCanBeStated() {
    Method method =
        Method.defaults()
            .layers(30, 30)
            .features(60)
            .activation("tanh")
            .firstLayerScale(2)
            .coordinates("raw")
            .learningRate(2e-3)
            .epsilon(0)
            .window(3)
            .maxEpochs(7)
            .gamma(1e-22)
            .indicator("energy")
            .quadrature("legendre")
            .points(70);
    Spectrum spectrum = solve(string(), method, STRING);
    assertThat(spectrum.converged()).isTrue();
    assertThat(spectrum.epochs()).isEqualTo(7);
    assertThat(spectrum.basisSize()).isLessThan(60);
    assertThat(solve(string(), method, STRING).eigenvalues())
        .containsExactly(spectrum.eigenvalues());
  }

  @Test
  void theDefaultsFitEachKindOfBox() {
    check(string().boundary(Boundary.neumann()), BRIEF, 0, PI2, 4 * PI2);
    check(string().boundary(Boundary.neumann()), BRIEF, 0);
    check(string().boundary("xmax", Boundary.robin(-2 / Math.tan(2))), BRIEF, 4);
    check(Problem.on(Domain.line()).potential("1e4*(x-30)^2"), BRIEF, 100, 300, 500, 700);
    check(Problem.on(Domain.halfLine()).potential("x^2"), BRIEF, 3, 7, 11);
    check(Problem.on(Domain.line()).potential("-12*sech(x)^2"), BRIEF, -9, -4, -1);
    check(
        Problem.on(Domain.rectangle(0, 1, 0, 2)).density(2),
        BRIEF.layers(),
        0.625 * PI2,
        PI2,
        1.625 * PI2);
  }

  @Test
  void theDefaultsFindACoulombCenter() {
    Problem.Builder atom =
        Problem.on(Domain.plane()).diffusion(0.5).potential("-3/sqrt((x-1)^2+y^2)");
    check(atom, Method.defaults().maxEpochs(0).features(100), -18, -2, -2, -2);
  }

  @Test
  void poorSettingsAreNotReportedAsConverged() {
    for (Method poor :
        new Method[] {
          BRIEF.features(6), BRIEF.points(6), BRIEF.gamma(1e-3), BRIEF.basis("outputs")
        }) {
      Spectrum spectrum = solve(string(), poor, STRING);
      assertThat(spectrum.converged()).isFalse();
      assertThat(spectrum.warnings()).anyMatch(warning -> warning.contains("[method]"));
    }
  }

  @Test
  void theDensityMayVanishOnAPart() {
    // The massless half is a spring: k cot(k) = -1.
    double k = 2.028757838110434;
    Problem.Builder half = Problem.on(Domain.interval(0, 2)).density("if(x < 1, 1, 0)");
    assertThat(solve(half, BRIEF, k * k).eigenvalue(0)).isCloseTo(k * k, within(0.1));
  }

  @Test
  void anEnvelopeThatMissesTheDeeperWellIsNoticed() {
    Problem.Builder wells = Problem.on(Domain.line()).potential("min(x^2, (x-40)^2 - 1)");
    Spectrum spectrum = solve(wells, BRIEF.gaussian(1), 0, 1);
    assertThat(spectrum.converged()).isFalse();
  }

  @Test
  void theModesAreOrthonormalAndSignedAsTheAutomaticOnes() {
    Spectrum fixed = solve(string(), BRIEF, STRING);
    Spectrum automatic = Solver.lowest(4).solve(string().build());
    Rule rule = Gauss.legendre(150).on(0, 1);
    double[][] points =
        Arrays.stream(rule.points()[0]).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
    for (int i = 0; i < 4; i++) {
      double[] u = fixed.eigenfunction(i).valuesAt(points);
      assertThat(u).containsExactly(automatic.eigenfunction(i).valuesAt(points), within(1e-4));
      for (int j = 0; j <= i; j++) {
        double[] v = fixed.eigenfunction(j).valuesAt(points);
        assertThat(
                IntStream.range(0, u.length)
                    .mapToDouble(k -> rule.weights()[k] * u[k] * v[k])
                    .sum())
            .isCloseTo(i == j ? 1 : 0, within(1e-10));
      }
    }
    assertThat(fixed.eigenfunction(0).valueAt(1.5)).isZero();
  }

  @Test
  void nearChoosesInteriorEigenvalues() {
    Spectrum spectrum = Solver.asStated().count(2).near(120).solve(string().method(BRIEF).build());
    assertThat(spectrum.eigenvalues())
        .containsExactly(new double[] {9 * PI2, 16 * PI2}, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          featurs = 10                        | features
          activation = "relu"                 | tanh
          features = 3                        | no more than there are features
          features = 100000                   | 4000
          gamma = 1                           | below 1
          edges = [1, 2]                      | Start at 0
          angles = 8                          | polar rule
          quadrature = "hermite"              | two infinite ends
          envelopes = [{width = 1, rate = 2}] | either
          points = 3                          | fewer points
          """)
  void aFaultNamesItsLineAndRemedy(String setting, String remedy) {
    assertThatThrownBy(
            () ->
                Solver.asStated()
                    .solve(Problem.parse("[domain]\nx = [0, 1]\n[method]\n" + setting)))
        .isInstanceOfSatisfying(
            InvalidInputException.class, fault -> assertThat(fault.line()).isEqualTo(4))
        .hasMessageContaining(remedy);
  }

  @Test
  void aShapeIsRefused() {
    Problem disk = Problem.on(Domain.disk(0, 0, 1)).method(BRIEF).build();
    assertThatThrownBy(() -> Solver.lowest(1).solve(disk))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("whole box");
  }
}
