package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.eigenloom.problem.request.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps that share subspaces, against closed forms and against solves of their own. */
class SweepReuseTest {
  private static Problem line(String potential, double parameter) {
    return Problem.parse(
        "[parameters]\np = "
            + parameter
            + "\n[domain]\nx = [-inf, inf]\n[equation]\npotential = \""
            + potential
            + "\"");
  }

  /** Every point must meet the tolerance with an estimate that covers its true error. */
  private static void check(List<SweepPoint> points, Function<SweepPoint, double[]> exact) {
    for (SweepPoint point : points) {
      assertThat(point.converged()).as("%s", point).isTrue();
      double[] values = point.eigenvalues();
      double[] expected = exact.apply(point);
      double[] scales = Request.scales(values);
      for (int i = 0; i < values.length; i++) {
        assertThat(Math.abs(values[i] - expected[i]))
            .as("level %d at %s", i, point)
            .isLessThanOrEqualTo(point.errorEstimates()[i] + 4 * Math.ulp(expected[i]));
        assertThat(point.errorEstimates()[i]).isLessThanOrEqualTo(1e-10 * scales[i]);
      }
    }
  }

  private static void checkAgainstSolves(Problem problem, Solver solver, List<SweepPoint> points) {
    for (SweepPoint point : points) {
      Spectrum own = solver.solve(problem.with(point.parameters()));
      assertThat(point.converged()).as("%s", point).isEqualTo(own.converged());
      assertThat(point.eigenvalues()).hasSize(own.count());
      for (int i = 0; i < own.count(); i++) {
        assertThat(point.eigenvalues()[i])
            .as("level %d at %s", i, point)
            .isCloseTo(own.eigenvalue(i), within(own.errorEstimate(i) + point.errorEstimates()[i]));
      }
    }
  }

  private static long reused(List<SweepPoint> points) {
    return points.stream().filter(SweepPoint::reused).count();
  }

  private static double fockDarwin(double field, int n, int m) {
    return (2 * n + Math.abs(m) + 1) * Math.hypot(1, field / 2) - m * field / 2;
  }

  @Test
  void fockDarwinLevelsAndBranchesMatchTheClosedForm() {
    List<SweepPoint> points =
        Sweep.of(Problem.read(Path.of("..", "examples", "fock-darwin.toml")), Solver.lowest(10))
            .range("B", 0, 2, 101)
            .run();
    assertThat(reused(points)).isGreaterThan(90);
    check(
        points,
        point ->
            IntStream.range(0, 100)
                .mapToDouble(i -> fockDarwin(point.parameters().get("B"), i / 25, i % 25 - 8))
                .sorted()
                .toArray());
    Map<Integer, Set<Integer>> states = new HashMap<>();
    for (SweepPoint point : points) {
      for (int level = 0; level < 10; level++) {
        double value = point.eigenvalues()[level];
        states
            .computeIfAbsent(
                point.branches()[level],
                branch -> IntStream.range(0, 100).boxed().collect(Collectors.toSet()))
            .removeIf(
                i ->
                    Math.abs(fockDarwin(point.parameters().get("B"), i / 25, i % 25 - 8) - value)
                        > 1e-8);
      }
    }
    assertThat(states.values()).as("the states that each branch can be").noneMatch(Set::isEmpty);
    assertThat(states).hasSizeBetween(14, 20);
  }

  @Property(tries = 5, seed = "7")
  void oscillatorsFollowTheirMassAndStiffness(
      @ForAll @DoubleRange(min = 1.2, max = 6) double end,
      @ForAll @IntRange(min = 1, max = 9) int count) {
    Problem problem =
        Problem.parse(
            "[parameters]\na = 1\nk = 1\n[domain]\nx = [-inf, inf]\n[equation]\ndiffusion = \"a\"\npotential = \"k*x^2\"");
    List<SweepPoint> points =
        Sweep.of(problem, Solver.lowest(count)).values("a", 1, 1.1).range("k", 1, end, 20).run();
    assertThat(reused(points)).isGreaterThan(20);
    check(
        points,
        point ->
            IntStream.range(0, count)
                .mapToDouble(
                    n ->
                        (2 * n + 1)
                            * Math.sqrt(point.parameters().get("a") * point.parameters().get("k")))
                .toArray());
  }

  @Test
  void aWellOfChangingWidthNeedsManyTerms() {
    List<SweepPoint> points =
        Sweep.of(line("-30*sech(x/p)^2", 1), Solver.lowest(3)).range("p", 1, 1.4, 60).run();
    assertThat(reused(points)).isGreaterThan(40);
    check(
        points,
        point -> {
          double width = point.parameters().get("p");
          double depth = Math.sqrt(30 * width * width + 0.25) - 0.5;
          return IntStream.range(0, 3)
              .mapToDouble(n -> -Math.pow((depth - n) / width, 2))
              .toArray();
        });
  }

  /** The second well is all but absent at both ends, and holds the lowest state in between. */
  @ParameterizedTest
  @ValueSource(doubles = {4, 30})
  void aLevelThatDivesInBetweenTheEndsIsCaught(double place) {
    Problem problem =
        line("x^2 - (" + place + "^2 + 40)*exp(-30*p^2)*exp(-(x - " + place + ")^2)", 1);
    List<SweepPoint> points = Sweep.of(problem, Solver.lowest(3)).range("p", -1, 0.6, 41).run();
    assertThat(points.get(25).eigenvalues()[0]).isNegative();
    assertThat(reused(points)).isPositive();
    checkAgainstSolves(problem, Solver.lowest(3), points);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = [0, 1]\n[boundary]\nxmax = { robin = \"p\" }",
        "x = [0, 1]\n[boundary]\nxmin = { robin = 2 }\nxmax = { robin = \"p\" }",
        "x = [0, 1]\n[equation]\ndensity = \"1 + p*x\"",
        "x = [0, 2]\n[equation]\ndiffusion = \"if(x < 1, 1, 1 + p)\"",
        "x = [0, 3]\n[equation]\npotential = \"if(x < 1 + p/1000, 0, 40)\"",
        "x = [0, inf]\n[equation]\npotential = \"p/x^2 + x^2\"",
        "x = [-inf, inf]\n[equation]\npotential = \"if(abs(x) < 2, -p^3, 0)\"",
        "x = [0, 1]\ny = [0, 1.3]\n[equation]\npotential = \"30*p*x*y\"",
        "x = [0, 1]\n[equation]\npotential = \"p*x\"\n[solve]\nnear = \"100*p\""
      })
  void agreesWithSolvesOfItsOwn(String rest) {
    Problem problem = Problem.parse("[parameters]\np = 1\n[domain]\n" + rest);
    Solver solver = Solver.asStated().count(3);
    checkAgainstSolves(problem, solver, Sweep.of(problem, solver).range("p", 1, 2, 13).run());
  }

  @Test
  void freeBandsCrossWithoutLosingTheirBranches() {
    Problem ring =
        Problem.parse(
            "[parameters]\nk = 0\n[domain]\nx = [0, \"2*pi\"]\n[equation]\npotential = 1\n[boundary]\nx = \"periodic\"\nbloch = [\"k\"]");
    List<SweepPoint> points = Sweep.of(ring, Solver.lowest(4)).range("k", 0.1, 0.9, 41).run();
    assertThat(reused(points)).isGreaterThan(30);
    check(
        points,
        point ->
            IntStream.rangeClosed(-4, 4)
                .mapToDouble(n -> 1 + Math.pow(n + point.parameters().get("k"), 2))
                .sorted()
                .toArray());
    assertThat(points.get(0).branches()).containsExactly(0, 1, 2, 3);
    assertThat(points.get(40).branches()).containsExactly(1, 0, 3, 2);
  }
}
