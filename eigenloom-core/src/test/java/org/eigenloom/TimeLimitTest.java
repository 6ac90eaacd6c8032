package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eigenloom.Solved.problem;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenloom.core.linalg.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The clock gains a millisecond whenever it is read, so these tests do not depend on the machine.
 */
class TimeLimitTest {
  private final AtomicLong ticks = new AtomicLong();

  private <T> T limited(int limit, Function<Solver, T> solve) {
    Solver solver = Solver.asStated().timeLimit(Duration.ofMillis(limit));
    return Deadline.onClock(() -> 1e-3 * ticks.incrementAndGet()).run(() -> solve.apply(solver));
  }

  @Test
  void theMesherIsCutOff() {
    String star =
        IntStream.range(0, 800)
            .mapToObj(
                k ->
                    "[%s, %s]"
                        .formatted(
                            (1 + k % 2) * Math.cos(k * Math.PI / 400),
                            (1 + k % 2) * Math.sin(k * Math.PI / 400)))
            .collect(Collectors.joining(", "));
    Problem problem = problem("polygon = [" + star + "]", "");
    Spectrum spectrum = limited(1, solver -> solver.solve(problem));
    assertThat(spectrum.warnings())
        .singleElement()
        .asString()
        .contains("time limit", "no result yet");
    assertThat(ticks.get()).isLessThan(2000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "method.max_epochs = 20"})
  void aSourceProblemThatIsCutShortNamesTheLimitOrKeepsItsEstimate(String method) {
    Problem rod =
        problem(
            "x = [0, 1]",
            "source = '(9*pi)^2*sin(9*pi*x)'",
            "exact.solution = 'sin(9*pi*x)'",
            method);
    int solved = 0;
    for (int limit = 1; limit < 300_000; limit *= 6) {
      try {
        Solution solution = limited(limit, solver -> solver.solveSource(rod));
        assertThat(solution.errors().orElseThrow().l2()[0]).isLessThan(solution.errorEstimate());
        solved++;
      } catch (InvalidInputException refusal) {
        assertThat(refusal).hasMessageContaining("time limit");
      }
    }
    assertThat(solved).isPositive();
  }
}
