package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.Solved.assertLevels;
import static org.eigenloom.Solved.problem;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eigenloom.core.linalg.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletenessTest {
  private static final String LINE = "x = [-inf, inf]";

  @Property(tries = 6, seed = "1")
  void aSecondPeakOfTheWeightsIsFound(@ForAll @IntRange(min = 25, max = 40) int apart) {
    String weight = "'exp(-x^2) + exp(-(x - " + apart + ")^2)'";
    Spectrum spectrum =
        Solver.lowest(4).solve(problem(LINE, "diffusion = " + weight + ", density = " + weight));
    assertLevels(spectrum, 0, 0, 2, 2);
  }

  @Test
  void aWeakerDielectricFarAlongAGuideKeepsItsOwnState() {
    String strip = "x = [-inf, inf], y = [0, 2]";
    Solver solver = Solver.lowest(1).tolerance(1e-7);
    Spectrum weak = solver.solve(problem(strip, "density = '1 + 0.8*exp(-x^2)'"));
    Spectrum both =
        solver.count(2).solve(problem(strip, "density = '1 + 0.8*exp(-x^2) + exp(-(x - 50)^2)'"));
    assertThat(both.converged()).isTrue();
    assertThat(both.eigenvalue(1)).isCloseTo(weak.eigenvalue(0), within(1e-6));
    assertThat(both.isShownComplete()).isTrue();
  }

  @Test
  void aFreeCornerBindsBelowTheLandauLevel() {
    // The quarter plane has 0.5099 B (Bonnaillie-Noel, Dauge, Martin and Vial, 2007).
    Problem square =
        problem(
            "x = [-6, 6], y = [-6, 6]",
            "potential = '-0.8*exp(-2*r^2)', vector_potential = ['-y', 'x']",
            "boundary.default = 'neumann'");
    assertThat(Solver.lowest(1).tolerance(1e-3).solve(square).eigenvalue(0))
        .isCloseTo(2 * 0.5099, within(1e-2));
  }

  @Test
  void formulasAreShownToMissNothingAndLambdasAreNot() {
    Spectrum formula = Solver.lowest(2).solve(problem(LINE, "potential = 'x^2'"));
    assertThat(formula.isShownComplete()).isTrue();
    assertThat(formula.toString()).doesNotContain("not shown");
    assertThat(formula.toJson()).containsPattern("\"shown\": ?true");

    Problem lambda = Problem.on(Domain.interval(-9, 9)).potential(x -> x[0] * x[0]).build();
    Spectrum sampled = Solver.lowest(2).solve(lambda);
    assertLevels(sampled, 1, 3);
    assertThat(sampled.isShownComplete()).isFalse();
    assertThat(sampled.toString()).contains(sampled.completeness()).contains("lambda");
    assertThat(sampled.toJson()).containsPattern("\"shown\": ?false");
  }

  /**
   * The survey sees only the stronger dielectric, and the clock passes the limit after so many
   * steps.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theEstimatesOfASolveThatIsCutShortHold(int steps) {
    Problem guide =
        problem("x = [-inf, inf], y = [0, 1]", "density = '1 + 0.6*exp(-x^2) + exp(-(x - 45)^2)'");
    Solver solver = Solver.lowest(1).timeLimit(Duration.ofSeconds(60));
    double missed =
        solver
            .tolerance(1e-7)
            .solve(problem("x = [-inf, inf], y = [0, 1]", "density = '1 + 0.6*exp(-x^2)'"))
            .eigenvalue(0);
    AtomicLong done = new AtomicLong();
    Spectrum spectrum =
        Deadline.onClock(() -> done.get() < steps ? 0 : 60.1)
            .run(() -> solver.count(2).onProgress(step -> done.incrementAndGet()).solve(guide));

    assertThat(spectrum.converged()).isFalse();
    assertThat(spectrum.warnings()).anyMatch(warning -> warning.contains("passed over"));
    assertThat(spectrum.eigenvalue(1))
        .isGreaterThan(missed + 0.1)
        .isCloseTo(missed, within(spectrum.errorEstimate(1)));
  }
}
