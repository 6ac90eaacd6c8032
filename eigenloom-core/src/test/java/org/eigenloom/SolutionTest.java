package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SolutionTest {
  private static Problem.Builder rod() {
    return Problem.on(Domain.interval(0, 1));
  }

  /** Solves, and requires the estimate to cover the error. */
  private static Solution solve(Solver solver, Problem.Builder problem, String exact) {
    Solution solution = solver.solveSource(problem.exact(exact).build());
    assertThat(solution.errors().orElseThrow().l2()[0])
        .isLessThanOrEqualTo(solution.errorEstimate());
    return solution;
  }

  private static void check(Problem.Builder problem, String exact) {
    Solution solution = solve(Solver.asStated(), problem, exact);
    assertThat(solution.converged()).isTrue();
    assertThat(solution.errorEstimate()).isLessThan(1e-9);
  }

  private static void refuse(Problem.Builder problem, String cause) {
    assertThatThrownBy(() -> Solver.asStated().solveSource(problem.build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Property(tries = 5, seed = "1")
  void aWaveOnARodReachesNineDigits(@ForAll @DoubleRange(min = 1, max = 40) double k) {
    String u = "sin(k*x) + 2";
    check(
        rod()
            .parameter("k", k)
            .diffusion("1 + x")
            .source("(1 + x)*k^2*sin(k*x) - k*cos(k*x)")
            .boundary(Boundary.value(u)),
        u);
  }

  @Test
  void anIndefiniteHelmholtzProblemReachesNineDigits() {
    String u = "exp(x)*sin(5*y) + x*y";
    check(
        Problem.on(Domain.rectangle(0, 1, 0, 1))
            .potential(-60)
            .source("-36*exp(x)*sin(5*y) - 60*x*y")
            .boundary(Boundary.value(u)),
        u);
  }

  @Test
  void aTensorTakesAllThreeConditions() {
    String u = "exp(x + 2*y)";
    check(
        Problem.on(Domain.rectangle(0, 2, -1, 0))
            .diffusion(new double[][] {{2, 0.5}, {0.5, 1}})
            .source("-8*" + u)
            .boundary(Boundary.value(u))
            .boundary("xmin", Boundary.flux("0", "-3*" + u))
            .boundary("ymax", Boundary.flux("4", "6.5*" + u)),
        u);
  }

  @Test
  void unitsDoNotMatter() {
    check(Problem.on(Domain.interval(0, 1e-9)).diffusion(1e-20).source("2e5"), "1e25*x*(1e-9 - x)");
  }

  @Test
  void aCubeMeetsItsTolerance() {
    String u = "sin(x)*cos(y)*exp(z)";
    Problem.Builder cube =
        Problem.on(Domain.box(0, 1, 0, 1, 0, 1)).source(u).boundary(Boundary.value(u));
    Method small = Method.defaults().features(200).firstLayerScale(1.5).maxEpochs(3);
    assertThat(solve(Solver.asStated().tolerance(1e-5), cube.method(small), u).converged())
        .isTrue();
  }

  @Test
  void trainingStopsAtTheRatio() {
    Problem.Builder problem =
        rod()
            .source(x -> Math.sin(Math.PI * x[0]))
            .method(Method.defaults().layers(20).epsilon(0.1));
    Solution solution = Solver.asStated().solveSource(problem.build());
    assertThat(solution.valueAt(0.5)).isCloseTo(1 / (Math.PI * Math.PI), within(1e-10));
    assertThat(solution.gradientAt(0)[0]).isCloseTo(1 / Math.PI, within(1e-8));
    assertThat(solution.toJson()).containsPattern("\"epochs\": [1-9][0-9]?,");
    assertThat(solution.toCsv(3)).startsWith("x,u\n0.0,").hasLineCount(4);
  }

  @Test
  void zeroDataGiveZero() {
    Solution solution = Solver.asStated().solveSource(rod().source("0").build());
    assertThat(solution.converged()).isTrue();
    assertThat(solution.valueAt(0.3)).isZero();
  }

  @Test
  void roughSolutionsAreNotReportedAsConverged() {
    Method small = Method.defaults().features(80);
    Problem.Builder layers =
        rod()
            .diffusion("if(x < 0.5, 1, 3)")
            .source("0")
            .boundary("xmax", Boundary.value("2"))
            .method(small);
    assertThat(solve(Solver.asStated(), layers, "if(x < 0.5, 3*x, 1 + x)").converged()).isFalse();
    Problem peak = rod().source("1 + exp(-((x - 0.4321)/2e-4)^2)").method(small).build();
    assertThat(Solver.asStated().solveSource(peak).converged()).isFalse();
  }

  @Test
  void aSourceBetweenAllPointsIsNotTakenForZero() {
    for (String speck :
        new String[] {
          "exp(-((x-0.37)^2 + (y-0.61)^2)/1e-10)",
          "if(abs(x-0.37) < 1e-5 and abs(y-0.61) < 1e-5, 1, 0)",
          "if((x-0.37)^2 + (y-0.61)^2 < 1e-10, 1, 0)"
        }) {
      Problem.Builder plate =
          Problem.on(Domain.rectangle(0, 1, 0, 1))
              .source(speck)
              .method(Method.defaults().features(20).maxEpochs(0));
      assertThat(Solver.asStated().solveSource(plate.build()).converged()).as(speck).isFalse();
    }
  }

  @Test
  void singularProblemsAreRefused() {
    refuse(rod().source("cos(pi*x)").boundary(Boundary.neumann()), "singular");
    refuse(rod().source("1").potential("-4*pi^2"), "singular");
  }

  @Test
  void whatASourceProblemCannotHaveIsRefused() {
    refuse(Problem.on(Domain.line()).source("1"), "finite box");
    refuse(rod().source("1").density(2), "density");
    refuse(rod().source("1").method(Method.defaults().window(3)), "window");
    refuse(rod().source("sqrt(x - 0.5)"), "NaN");
    refuse(rod().boundary(Boundary.value("1")), "source = 0");
    refuse(rod(), "no source");
    assertThatThrownBy(() -> Solver.lowest(1).solve(rod().source("1").build()))
        .hasMessageContaining("solveSource");
  }
}
