package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.Solved.problem;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdaptiveSourceTest {
  private static final String SQUARE = "x = [0, 1], y = [0, 1]";

  private static void assertCovered(Problem problem, int digits) {
    Solution solution = Solver.asStated().tolerance(Math.pow(10, -digits)).solveSource(problem);
    assertThat(solution.converged()).as(problem.source() + solution.warnings()).isTrue();
    assertThat(solution.errors().orElseThrow().l2()[0]).isLessThan(solution.errorEstimate());
  }

  @Property(tries = 15, seed = "1")
  void aRodOfTwoMaterials(
      @ForAll @IntRange(min = 2, max = 1000) int ratio,
      @ForAll @IntRange(min = 4, max = 10) int digits) {
    String exact = "exact.solution = 'if(x < 1, sin(x), sin(1) + (sin(x) - sin(1))/" + ratio + ")'";
    assertCovered(
        problem(
            "x = [0, 3]",
            "diffusion = 'if(x < 1, 1, " + ratio + ")', source = 'sin(x)'",
            "boundary.xmax = {neumann = 'cos(3)'}",
            exact),
        digits);
  }

  @Property(tries = 10, seed = "1")
  void aBoundaryLayer(
      @ForAll @IntRange(min = 40, max = 5000) int k,
      @ForAll @IntRange(min = 4, max = 9) int digits) {
    String exact = "exact.solution = '1 - exp(-%s*x) - exp(%s*(x - 1))'".formatted(k, k);
    assertCovered(
        problem("x = [0, 1]", "diffusion = '1/" + k + "^2', potential = 1, source = 1", exact),
        digits);
  }

  @Property(tries = 4, seed = "1")
  void wavesInATriangle(
      @ForAll @IntRange(min = 1, max = 6) int k, @ForAll @IntRange(min = 4, max = 9) int digits) {
    String wave = "'sin(" + k + "*(0.6*x + 0.8*y))'";
    assertCovered(
        problem(
            "polygon = [[0, 0], [2, 0], [0.5, 1]]",
            "potential = " + -k * k + ", source = 0",
            "boundary.default = {dirichlet = " + wave + "}",
            "exact.solution = " + wave),
        digits);
  }

  @Test
  void boundaryValuesThatJump() {
    assertCovered(
        problem(
            "disk = {radius = 1}",
            "source = 0",
            "boundary.default = {dirichlet = 'sign(y)'}",
            "exact.solution = '2/pi*atan2(2*y, 1 - r^2)'"),
        4);
  }

  @Test
  void anInclusionInADisk() {
    assertCovered(
        problem(
            "disk = {radius = 3}",
            "source = 4",
            "region = [{disk = {radius = 1}, diffusion = 5}]",
            "exact.solution = 'if(r < 1, 8 + (1 - r^2)/5, 9 - r^2)'"),
        9);
  }

  @Test
  void aUniformLoadOnASquareMeetsTheToleranceAndIsSaved(@TempDir Path folder) {
    double centre = 0.125;
    for (int n = 1; n < 40; n += 2) {
      centre -=
          4 * Math.sin(n * Math.PI / 2) / Math.pow(n * Math.PI, 3) / Math.cosh(n * Math.PI / 2);
    }
    Solution solution = Solver.asStated().solveSource(problem(SQUARE, "source = 1"));
    assertThat(solution.converged()).isTrue();
    assertThat(solution.valueAt(0.5, 0.5)).isCloseTo(centre, within(1e-10));

    Path file = folder.resolve("load.eig");
    solution.save(file);
    assertThat(Solution.load(file).valueAt(0.03, 0.02))
        .isCloseTo(solution.valueAt(0.03, 0.02), within(1e-13));
    assertThatThrownBy(() -> Spectrum.load(file)).hasMessageContaining("Use Solution.load");
  }
}
